package dev.solstice.account;

import dev.solstice.config.Refusal;
import java.util.Set;

/**
 * Whoever asks a service to change something.
 *
 * @param permissions the names of {@link Permission}s and the codes of plugins' permissions, or {@link Role#EVERYTHING}
 */
public record Actor(String name, Set<String> permissions) {
    /** Someone who can run commands, and so could change the files anyway. */
    public static final Actor CONSOLE = new Actor("console", Role.DEVELOPER.permissions());

    public static final Actor NOBODY = new Actor("", Set.of());

    public Actor {
        permissions = Set.copyOf(permissions);
    }

    public boolean may(Permission permission) {
        return may(permission.name());
    }

    /** An empty code asks for any permission at all. */
    public boolean may(String code) {
        return code.isEmpty() ? mayAnything() : permissions.contains(code) || permissions.contains(Role.EVERYTHING);
    }

    /** Throws a {@link Refusal} if the actor lacks the permission. */
    public void require(Permission permission) {
        if (!may(permission)) {
            throw new Refusal(Refusal.Reason.DENIED, "The user " + name + " may not " + permission.action() + ".");
        }
    }

    public void require(String code) {
        if (!may(code)) {
            throw new Refusal(Refusal.Reason.DENIED, "Your role does not allow this.");
        }
    }

    public boolean mayAnything() {
        return !permissions.isEmpty();
    }

    /** Whether the actor manages users, and holds all that the role does. */
    public boolean mayGrant(Role role) {
        return may(Permission.USERS) && role.permissions().stream().allMatch(this::may);
    }

    void requireToGrant(Role role) {
        require(Permission.USERS);
        if (!mayGrant(role)) {
            throw new Refusal(
                    Refusal.Reason.DENIED, "The role " + role.name() + " allows more than " + name + " may do.");
        }
    }
}

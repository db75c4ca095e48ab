package dev.solstice.account;

import dev.solstice.config.Refusal;
import java.util.EnumSet;
import java.util.Set;

/** Whoever asks a service to change something. */
public record Actor(String name, Set<Permission> permissions) {
    /** Someone who can run commands, and so could change the files anyway. */
    public static final Actor CONSOLE = new Actor("console", EnumSet.allOf(Permission.class));

    public static final Actor NOBODY = new Actor("", Set.of());

    public Actor {
        permissions = Set.copyOf(permissions);
    }

    public boolean may(Permission permission) {
        return permissions.contains(permission);
    }

    /** Throws a {@link Refusal} if the actor lacks the permission. */
    public void require(Permission permission) {
        if (!may(permission)) {
            throw new Refusal(Refusal.Reason.DENIED, "The user " + name + " may not " + permission.action() + ".");
        }
    }

    public boolean mayAnything() {
        return !permissions.isEmpty();
    }

    /** Whether the actor manages users, and holds all that the role does. */
    public boolean mayGrant(Role role) {
        return may(Permission.USERS) && permissions.containsAll(role.permissions());
    }

    void requireToGrant(Role role) {
        require(Permission.USERS);
        if (!mayGrant(role)) {
            throw new Refusal(
                    Refusal.Reason.DENIED, "The role " + role.name() + " allows more than " + name + " may do.");
        }
    }
}

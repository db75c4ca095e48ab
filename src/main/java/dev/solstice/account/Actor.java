package dev.solstice.account;

import dev.solstice.config.Refusal;
import java.util.EnumSet;
import java.util.Set;

/** Whoever asks a service to change something. */
public record Actor(String name, Set<Permission> permissions) {
    /** Someone who can run commands, and so could change the files anyway. */
    public static final Actor CONSOLE = new Actor("console", EnumSet.allOf(Permission.class));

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
}

package dev.solstice.account;

import java.util.Set;

/** A named set of permissions, by their codes. Whoever has the role {@link #DEVELOPER} is an administrator. */
public record Role(String code, String name, Set<String> permissions) {
    /** Stands for every permission, those of plugins that are yet to come included. */
    public static final String EVERYTHING = "*";

    public static final Role DEVELOPER = new Role("developer", "Developer", Set.of(EVERYTHING));

    /** Without what plugins add to it, which {@link Roles} knows. */
    public static final Role PUBLISHER = new Role(
            "publisher", "Publisher", Permission.codes(Permission.PAGES, Permission.CONTENT, Permission.MEDIA));

    public Role {
        permissions = Set.copyOf(permissions);
    }

    public boolean isBuiltIn() {
        return code.equals(DEVELOPER.code) || code.equals(PUBLISHER.code);
    }

    public boolean allows(String permission) {
        return new Actor("", permissions).may(permission);
    }
}

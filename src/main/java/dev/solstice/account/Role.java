package dev.solstice.account;

import java.util.EnumSet;
import java.util.Set;

/** A named set of permissions. */
public enum Role {
    DEVELOPER,
    PUBLISHER;

    Set<Permission> permissions() {
        return this == DEVELOPER ? EnumSet.allOf(Permission.class) : EnumSet.of(Permission.PAGES, Permission.CONTENT);
    }
}

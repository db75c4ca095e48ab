package dev.solstice.account;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A named set of permissions. Whoever has the role {@link #DEVELOPER} is an administrator. */
public record Role(String code, String name, Set<Permission> permissions) {
    public static final Role DEVELOPER = new Role("developer", "Developer", EnumSet.allOf(Permission.class));
    public static final Role PUBLISHER =
            new Role("publisher", "Publisher", EnumSet.of(Permission.PAGES, Permission.CONTENT, Permission.MEDIA));

    static final List<Role> BUILT_IN = List.of(DEVELOPER, PUBLISHER);

    public Role {
        permissions = Set.copyOf(permissions);
    }

    public boolean isBuiltIn() {
        return BUILT_IN.contains(this);
    }
}

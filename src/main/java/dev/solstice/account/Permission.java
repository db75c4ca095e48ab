package dev.solstice.account;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Something that a role may be allowed to do. */
public enum Permission {
    PAGES("change pages"),
    LAYOUTS("change layouts"),
    PARTIALS("change partials"),
    CONTENT("change content files"),
    ASSETS("change assets"),
    CODE("change code sections"),
    THEMES("manage themes"),
    MEDIA("manage media"),
    SETTINGS("change settings"),
    MAIL("change mail"),
    PLUGINS("manage plugins"),
    USERS("manage users");

    private final String action;

    Permission(String action) {
        this.action = action;
    }

    /** Completes "may not …". */
    public String action() {
        return action;
    }

    /** As roles and actors hold them. */
    public static Set<String> codes(Permission... permissions) {
        return Arrays.stream(permissions).map(Permission::name).collect(Collectors.toSet());
    }
}

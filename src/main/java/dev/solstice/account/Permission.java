package dev.solstice.account;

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
    USERS("manage users");

    private final String action;

    Permission(String action) {
        this.action = action;
    }

    /** Completes "may not …". */
    public String action() {
        return action;
    }
}

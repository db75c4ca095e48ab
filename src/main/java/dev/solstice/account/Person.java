package dev.solstice.account;

/** A backend user, as other people see them. */
public record Person(String login, String name, String email, Role role, boolean twoFactor, int recoveryCodesLeft) {
    /** The name, or the login if there is none. */
    public String title() {
        return name.isEmpty() ? login : name;
    }
}

package dev.solstice.account;

import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Formats;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A backend user. Only changed columns are written, so that a slow change of name cannot undo a change of role. */
@Entity
@Table(name = "users")
@DynamicUpdate
final class User {
    private static final int LONGEST_NAME = 100;

    @Id
    private String id = UUID.randomUUID().toString();

    private String login = "";
    private String name = "";
    private String role = "";
    private String email = "";

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String resetHash = "";

    private long resetUntil;

    /** Null until a password is set. Such a user cannot sign in. */
    private @Nullable String passwordHash;

    private String sessionStamp = "";

    @Embedded
    private TwoFactor twoFactor = TwoFactor.OFF;

    /** For JPA. */
    User() {}

    User(String login, Role role) {
        this.login = login;
        this.role = role.code();
    }

    String id() {
        return id;
    }

    String login() {
        return login;
    }

    @Nullable String passwordHash() {
        return passwordHash;
    }

    void changePassword(String hash) {
        passwordHash = hash;
        resetUntil = 0;
        sessionStamp = UUID.randomUUID().toString();
    }

    void allowReset(String hash, Instant until) {
        resetHash = hash;
        resetUntil = until.toEpochMilli();
    }

    /** It may be empty. A link that went to the old address stops working. */
    void changeEmail(String address) {
        if (!address.isBlank() && !Formats.isEmail(address.strip())) {
            throw new Refusal("\"" + Texts.abbreviate(address) + "\" is not a mail address.");
        }
        resetUntil = address.strip().equals(email) ? resetUntil : 0;
        email = address.strip();
    }

    void rename(String newName) {
        name = Database.fit(newName, LONGEST_NAME).strip();
    }

    void assign(Role newRole) {
        role = newRole.code();
    }

    TwoFactor twoFactor() {
        return twoFactor;
    }

    void setTwoFactor(TwoFactor changed) {
        twoFactor = changed;
    }

    SignIn signIn() {
        return new SignIn(login, sessionStamp);
    }

    Actor actor(Roles roles) {
        return new Actor(login, roles.of(role).permissions());
    }

    Person person(Roles roles) {
        return new Person(
                login,
                name,
                email,
                roles.of(role),
                twoFactor.isOn(),
                twoFactor.unusedCodes().size());
    }
}

package dev.solstice.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A backend user. */
@Entity
@Table(name = "users")
class User {
    @Id
    private String id = UUID.randomUUID().toString();

    private String login = "";

    @Enumerated(EnumType.STRING)
    private Role role = Role.PUBLISHER;

    /** Null until a password is set. Such a user cannot sign in. */
    private @Nullable String passwordHash;

    private String sessionStamp = "";

    /** For JPA. */
    protected User() {}

    User(String login, Role role) {
        this.login = login;
        this.role = role;
    }

    String id() {
        return id;
    }

    @Nullable String passwordHash() {
        return passwordHash;
    }

    void changePassword(String hash) {
        passwordHash = hash;
        sessionStamp = UUID.randomUUID().toString();
    }

    SignIn signIn() {
        return new SignIn(login, sessionStamp);
    }

    Actor actor() {
        return new Actor(login, role.permissions());
    }
}

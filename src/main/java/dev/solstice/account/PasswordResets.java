package dev.solstice.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.config.Refusal;
import dev.solstice.value.Bytes;
import dev.solstice.value.Texts;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lets a user who can read their mail choose a new password. A token is stored as a hash, and works once, for an hour. */
@Service
@Transactional
public class PasswordResets {
    public record Ticket(Person person, String token) {}

    private static final Duration LIFE = Duration.ofHours(1);

    private final UserRepository users;
    private final Accounts accounts;
    private final Roles roles;

    PasswordResets(UserRepository users, Accounts accounts, Roles roles) {
        this.users = users;
        this.accounts = accounts;
        this.roles = roles;
    }

    /** One for each user who has that login or mail address, and an address at all. It replaces any earlier one. */
    public List<Ticket> begin(String loginOrAddress) {
        String wanted = Accounts.normalise(loginOrAddress);
        List<Ticket> tickets = new ArrayList<>();
        // The comparison is made here, because a database's own may ignore accents.
        for (User user : users.findByEmailNot("")) {
            if (wanted.equals(user.login())
                    || wanted.equals(Texts.lower(user.person(roles).email()))) {
                String token = Accounts.randomPassword() + Accounts.randomPassword();
                user.allowReset(hash(token), Instant.now().plus(LIFE));
                tickets.add(new Ticket(user.person(roles), token));
            }
        }
        return tickets;
    }

    /** A second factor stays on. */
    public void finish(String token, String password) {
        User user = users.findLockedByResetHashAndResetUntilGreaterThan(hash(token), System.currentTimeMillis())
                .orElseThrow(() -> new Refusal("This link has expired or has been used. Ask for a new one."));
        accounts.changePassword(user.login(), password);
    }

    private static String hash(String token) {
        return Bytes.sha256(token.getBytes(UTF_8));
    }
}

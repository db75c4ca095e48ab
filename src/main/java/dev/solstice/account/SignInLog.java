package dev.solstice.account;

import dev.solstice.config.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who signed in or tried to, for 90 days. */
@Service
public class SignInLog {
    public enum Outcome {
        SIGNED_IN,
        WRONG_PASSWORD,
        WRONG_CODE
    }

    /** The login is empty if there is no such user: what was typed there may be a password. */
    public record Attempt(String login, Outcome outcome, String address, String browser, Instant at) {}

    private static final Duration MEMORY = Duration.ofDays(90);

    private final JdbcClient jdbc;
    private final UserRepository users;

    SignInLog(JdbcClient jdbc, UserRepository users) {
        this.jdbc = jdbc;
        this.users = users;
    }

    @Transactional
    public void add(String login, Outcome outcome, String address, String browser) {
        long now = System.currentTimeMillis();
        jdbc.sql("delete from sign_ins where created_at < ?")
                .param(now - MEMORY.toMillis())
                .update();
        jdbc.sql("insert into sign_ins (id, login, outcome, address, browser, created_at) values (?, ?, ?, ?, ?, ?)")
                .params(
                        UUID.randomUUID().toString(),
                        users.findByLogin(Accounts.normalise(login))
                                .map(User::login)
                                .orElse(""),
                        outcome.name(),
                        Database.fit(address, 100),
                        Database.fit(browser, 300),
                        now)
                .update();
    }

    /** Newest first. An empty login means everyone's. */
    public List<Attempt> latest(String login, int limit) {
        return jdbc.sql("select * from sign_ins where ? in (login, '') order by created_at desc limit ?")
                .params(login, limit)
                .query((row, number) -> new Attempt(
                        row.getString("login"),
                        Outcome.valueOf(row.getString("outcome")),
                        row.getString("address"),
                        row.getString("browser"),
                        Instant.ofEpochMilli(row.getLong("created_at"))))
                .list();
    }
}

package dev.solstice.config;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * The two row locks that writers on every server share: {@code data_clock} for records, and {@code theme_clock} for themes.
 * Each is held until the transaction ends. They are always taken in that order, so a transaction can write records and
 * theme files in either order without a deadlock. On H2, the lock of {@link Transactions} comes before both.
 */
@Component
public class ClockLocks {
    private final JdbcTemplate jdbc;

    ClockLocks(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Waits for the lock, and returns the tick of {@code data_clock}. */
    public long lockRecords() {
        return lock("data_clock");
    }

    /** Waits for both locks, and returns the tick of {@code theme_clock}. */
    public long lockThemes() {
        lockRecords();
        return lock("theme_clock");
    }

    private long lock(String table) {
        return requireNonNull(jdbc.execute((Connection connection) -> {
            int usualTimeout = SocketTimeouts.extend(connection, SocketTimeouts.LOCK_WAIT);
            try (Statement statement = connection.createStatement();
                    ResultSet row = statement.executeQuery("select tick from " + table + " for update")) {
                SocketTimeouts.set(connection, usualTimeout);
                row.next();
                return row.getLong(1);
            }
        }));
    }
}

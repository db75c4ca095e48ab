package dev.solstice.config;

import com.zaxxer.hikari.HikariConfig;
import dev.solstice.value.Texts;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How long a database may be silent before its connection is given up. Left to themselves, the drivers wait for ever. */
final class SocketTimeouts {
    /** For the small queries that the public site can do without. */
    static final Duration BRIEF = Duration.ofSeconds(5);

    /** For everything else in the application, unless the URL has a {@code socketTimeout} of its own. */
    static final Duration USUAL = Duration.ofSeconds(30);

    /** For a writer who waits for another, or for a backup to copy the themes. */
    static final Duration LOCK_WAIT = Duration.ofMinutes(5);

    /** For one statement of a migration, a backup or a restore. */
    static final Duration MAINTENANCE = Duration.ofHours(1);

    private static final Duration CONNECT = Duration.ofSeconds(5);
    private static final ThreadLocal<Boolean> IS_BRIEF = ThreadLocal.withInitial(() -> false);

    private SocketTimeouts() {}

    /** Gives the driver each time-out that neither the URL nor the pool's {@code data-source-properties} have. */
    static void addDefaults(HikariConfig pool, Duration longestStatement) {
        String url = pool.getJdbcUrl();
        defaultsFor(url, longestStatement).forEach((name, value) -> {
            if (!Texts.lower(url).contains(Texts.lower(name) + "=")) {
                pool.getDataSourceProperties().putIfAbsent(name, value.toString());
            }
        });
    }

    private static Map<String, Long> defaultsFor(String url, Duration longestStatement) {
        if (url.startsWith("jdbc:postgresql:")) {
            return Map.of("connectTimeout", CONNECT.toSeconds(), "socketTimeout", USUAL.toSeconds());
        }
        if (url.startsWith("jdbc:mariadb:") || url.startsWith("jdbc:mysql")) {
            return Map.of("connectTimeout", CONNECT.toMillis(), "socketTimeout", USUAL.toMillis());
        }
        // H2 cannot change the time-out of an open connection, so it has the longest from the start.
        return url.startsWith("jdbc:h2:") ? Map.of("NETWORK_TIMEOUT", longestStatement.toMillis()) : Map.of();
    }

    /** Runs work whose connections have the {@link #BRIEF} time-out. */
    static <T extends @Nullable Object> T briefly(Supplier<T> work) {
        boolean before = IS_BRIEF.get();
        IS_BRIEF.set(true);
        try {
            return work.get();
        } finally {
            IS_BRIEF.set(before);
        }
    }

    /** For a connection that has just been borrowed. The pool undoes this when it gets the connection back. */
    static void shortenIfBrief(Connection connection) throws SQLException {
        if (IS_BRIEF.get()) {
            int current = connection.getNetworkTimeout();
            if (current == 0 || current > BRIEF.toMillis()) {
                set(connection, (int) BRIEF.toMillis());
            }
        }
    }

    /** Raises the time-out to at least this long, and returns the milliseconds that it was. */
    static int extend(Connection connection, Duration least) throws SQLException {
        int current = connection.getNetworkTimeout();
        if (current != 0 && current < least.toMillis()) {
            set(connection, (int) least.toMillis());
        }
        return current;
    }

    static void set(Connection connection, int milliseconds) throws SQLException {
        connection.setNetworkTimeout(Runnable::run, milliseconds);
    }
}

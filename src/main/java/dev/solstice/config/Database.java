package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Bytes;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Whether the database answers. While it does not, the public site does without it and does not wait for it. */
@Component
public class Database {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);

    // Two classes of SQLSTATE codes.
    private static final String CONNECTION_EXCEPTION = "08";
    private static final String OPERATOR_INTERVENTION = "57";

    private volatile boolean down;

    public boolean isDown() {
        return down;
    }

    /** Runs work that polls the database, and notes whether it answered. */
    public void probe(Runnable work) {
        try {
            // While it is down, each attempt that gave up early could leave a statement waiting for a locked table.
            if (down) {
                work.run();
            } else {
                SocketTimeouts.briefly(() -> {
                    work.run();
                    return true;
                });
            }
            if (down) {
                LOG.info("The database answers again");
            }
            down = false;
        } catch (DataAccessException | TransactionException e) {
            fail(e);
        }
    }

    /**
     * The result of a small piece of work that can be done without. It is empty if the work fails in the database, and it is
     * empty at once while the database is down.
     */
    public <T> Optional<T> ifUp(Supplier<@Nullable T> work) {
        try {
            return down ? Optional.empty() : Optional.ofNullable(SocketTimeouts.<@Nullable T>briefly(work));
        } catch (DataAccessException | TransactionException e) {
            // What one visitor sent can make a statement fail, and that says nothing about the database.
            if (isOutage(e)) {
                fail(e);
            } else {
                LOG.warn("The database refused a statement: {}", describe(e));
            }
            return Optional.empty();
        }
    }

    private void fail(RuntimeException failure) {
        if (!down) {
            LOG.warn("The database does not answer, so the site is served as it was: {}", describe(failure));
        }
        down = true;
    }

    /** Whether a failure, or anything that caused it, came from the database. */
    public static boolean isCauseOf(Throwable failure) {
        return Causes.of(failure)
                .anyMatch(cause -> cause instanceof DataAccessException
                        || cause instanceof TransactionException
                        || cause instanceof SQLException);
    }

    /** Fails at once while the database is down, for a page that would otherwise wait for a connection. */
    public void requireUp() {
        if (down) {
            throw new DataAccessResourceFailureException("The database does not answer");
        }
    }

    /** True if no connection could be had, or if the one in use broke. */
    public static boolean isOutage(Throwable failure) {
        return isCauseOf(failure)
                && Causes.of(failure)
                        .anyMatch(cause -> cause instanceof DataAccessResourceFailureException
                                || cause instanceof TransactionException
                                || cause instanceof IOException
                                || (cause instanceof SQLException sql && isConnectionLost(sql)));
    }

    /** The pool's own "Connection is closed", which a rollback meets after a failure, has no state. */
    private static boolean isConnectionLost(SQLException failure) {
        String state = failure.getSQLState();
        return state == null || state.startsWith(CONNECTION_EXCEPTION) || state.startsWith(OPERATOR_INTERVENTION);
    }

    public static String describe(Throwable failure) {
        return firstLine(NestedExceptionUtils.getMostSpecificCause(failure));
    }

    /** Drivers put the statement and its values on the lines after it. */
    static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    /** A key made of exactly these names. Unlike them it fits an index, and compares alike in every database. */
    public static String key(Object... names) {
        return Bytes.sha256(Arrays.stream(names)
                .map(Object::toString)
                .collect(Collectors.joining("/"))
                .getBytes(UTF_8));
    }

    /** Text cut to a number of characters, without those that some database refuses. */
    public static String fit(String text, int length) {
        return Texts.substring(text, 0, length).replaceAll("[\\p{Cntrl}\\p{Cs}]", " ");
    }

    /** A pattern for {@code like … escape '!'} that matches just this text, whatever signs it has. */
    public static String likeLiteral(String text) {
        return text.replace("\0", "").replaceAll("[!%_]", "!$0");
    }
}

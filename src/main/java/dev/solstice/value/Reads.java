package dev.solstice.value;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a render read besides the theme and its own address, which decides how long its result holds. Not thread-safe. */
public final class Reads {
    private boolean clock;
    private boolean query;
    private boolean failed;
    private long expires = Long.MAX_VALUE;
    private @Nullable String unrepeatable;

    /** Also for a file outside the theme, which can change at any moment. */
    public void noteClock() {
        clock = true;
    }

    /** The result holds until then at the most, as when something is scheduled. */
    public void noteExpiry(Instant moment) {
        expires = Math.min(expires, moment.toEpochMilli());
    }

    /** In milliseconds since 1970. */
    public long expires() {
        return expires;
    }

    public void noteQuery() {
        query = true;
    }

    /** The reason completes "it …", as "read the session" does. The first one is kept. */
    public void noteUnrepeatable(String reason) {
        unrepeatable = unrepeatable == null ? reason : unrepeatable;
    }

    /** This takes the place of any other reason. */
    public void noteFailure(String problem) {
        failed = true;
        unrepeatable = "failed at " + problem.replaceAll("\\p{Cntrl}", " ");
    }

    /** Whether the render ended in an error. */
    public boolean hasFailed() {
        return failed;
    }

    public boolean hasClock() {
        return clock;
    }

    public boolean hasQuery() {
        return query;
    }

    /** Why the result cannot stand for another visitor's, if so. */
    public Optional<String> unrepeatable() {
        return Optional.ofNullable(unrepeatable);
    }
}

package dev.solstice.value;

import java.time.Duration;

/**
 * What one render may use.
 *
 * @param nesting how deep partials, includes, macros and blocks may call each other
 * @param outputBytes the size of the page, counting one byte for each character
 * @param memoryBytes the total size of the strings and arrays that are in use at one time
 */
public record Limits(Duration time, int nesting, long outputBytes, long memoryBytes) {
    public static final Limits DEFAULT = new Limits(Duration.ofSeconds(5), 100, 32L << 20, 64L << 20);

    /** A size as messages give it. */
    public static String describe(long bytes) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MB" : bytes + " bytes";
    }
}

package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/** The part of a string or array that PHP's offset and length select. Negative ones count from the end. */
record Span(int from, int to) {
    static Span of(int size, int offset, @Nullable Integer length) {
        int from = offset < 0 ? Math.max(0, size + offset) : Math.min(size, offset);
        long to = length == null ? size : length < 0 ? (long) size + length : (long) from + length;
        return new Span(from, (int) Math.max(from, Math.min(size, to)));
    }
}

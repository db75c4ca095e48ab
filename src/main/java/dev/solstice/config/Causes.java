package dev.solstice.config;

import java.util.Objects;
import java.util.stream.Stream;

/** Walks an exception's chain of causes. */
public final class Causes {
    /** A chain can lead in a circle. */
    private static final int LONGEST_CHAIN = 50;

    private Causes() {}

    /** The failure itself, and then each of its causes. */
    public static Stream<Throwable> of(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(LONGEST_CHAIN);
    }
}

package dev.solstice.value;

/** Code asked for something that Solstice does not have. Unlike a {@link PhpError}, no {@code catch} can hide it. */
public final class Unsupported extends RuntimeException {
    public Unsupported(String message) {
        super(message);
    }
}

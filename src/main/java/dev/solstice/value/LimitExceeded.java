package dev.solstice.value;

/** A render went past one of its {@link Limits}. Unlike a {@link PhpError}, nothing in a theme may recover from it. */
public final class LimitExceeded extends RuntimeException {
    public LimitExceeded(String message) {
        super(message);
    }
}

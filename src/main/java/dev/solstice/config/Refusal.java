package dev.solstice.config;

/** A request that cannot be carried out, for a reason that its message gives in words meant for the user. */
public final class Refusal extends RuntimeException {
    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }
}

package dev.solstice.config;

import org.jspecify.annotations.Nullable;

/** Something was asked that cannot be done, and nothing was changed. The message is a sentence for whoever asked. */
public final class Refusal extends RuntimeException {
    public enum Reason {
        BAD_REQUEST,
        DENIED,
        NOT_FOUND,
        TOO_LARGE,
        DISK
    }

    private final Reason reason;

    public Refusal(String message) {
        this(Reason.BAD_REQUEST, message, null);
    }

    public Refusal(String message, Throwable cause) {
        this(Reason.BAD_REQUEST, message, cause);
    }

    public Refusal(Reason reason, String message) {
        this(reason, message, null);
    }

    public Refusal(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}

package dev.solstice.config;

import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import java.io.IOException;
import java.sql.SQLException;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** Something was asked that cannot be done, and nothing was changed. The message is a sentence for whoever asked. */
public final class Refusal extends RuntimeException {
    public enum Reason {
        BAD_REQUEST,
        DENIED,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        DISK
    }

    static final String HOW_TO_RESTORE =
            "Bring a backup back with \"restore FILE --force\", which keeps what is there now in a folder of the home.";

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

    /** The text says what could not be done, without a full stop. */
    public static Refusal disk(String what, IOException cause) {
        return new Refusal(Reason.DISK, what + ": " + IoErrors.describe(cause) + ".", cause);
    }

    public static Refusal database(SQLException cause) {
        String advice = cause.getErrorCode() == ErrorCode.FILE_CORRUPTED_1 ? " " + HOW_TO_RESTORE : "";
        return new Refusal("The database cannot be used: " + Database.firstLine(cause) + advice, cause);
    }

    public static Refusal laterDatabase() {
        return new Refusal("The database is from a later version of Solstice. Nothing was changed. Run that version, "
                + "or bring back a backup from before the upgrade with \"restore FILE --force\".");
    }

    /** A path that a user gave. Refuses one that is none. */
    public static RelativePath path(String typed) {
        try {
            return new RelativePath(typed);
        } catch (IllegalArgumentException e) {
            throw new Refusal(e.getMessage() + ".", e);
        }
    }

    public Reason reason() {
        return reason;
    }
}

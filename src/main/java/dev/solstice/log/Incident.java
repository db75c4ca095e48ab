package dev.solstice.log;

import dev.solstice.config.Database;
import dev.solstice.template.Problem;
import java.time.Instant;

/**
 * Something that went wrong on the site. Repeats are counted, not listed.
 *
 * @param address the path that was last asked for
 * @param detail an error's message, or the page that last linked to a missing address
 * @param file with {@code theme} and {@code line}, the place of an error. It is empty if there is none.
 */
public record Incident(
        Kind kind, String address, String detail, String theme, String file, int line, long times, Instant last) {
    public enum Kind {
        ERROR,
        MISSING
    }

    private static final int LONGEST_ADDRESS = 500;
    private static final int LONGEST_DETAIL = 1000;

    public Incident {
        address = Database.fit(address, LONGEST_ADDRESS);
        detail = Database.fit(detail, LONGEST_DETAIL);
        file = Database.fit(file, LONGEST_ADDRESS);
    }

    public static Incident error(String address, String theme, Problem problem) {
        return new Incident(
                Kind.ERROR, address, problem.message(), theme, problem.file(), problem.line(), 1, Instant.now());
    }

    public static Incident error(String address, String message) {
        return error(address, "", new Problem("", 0, message));
    }

    public static Incident missing(String address, String referrer) {
        return new Incident(Kind.MISSING, address, referrer, "", "", 0, 1, Instant.now());
    }

    /** The same for repeats. */
    String key() {
        return kind == Kind.MISSING ? Database.key(kind, address) : Database.key(kind, theme, file, line, detail);
    }

    Incident repeatedBy(Incident later) {
        return new Incident(
                kind,
                later.address,
                later.detail.isEmpty() ? detail : later.detail,
                theme,
                file,
                line,
                times + later.times,
                later.last);
    }
}

package dev.solstice.asset;

import dev.solstice.media.SourceTooLargeException;
import dev.solstice.template.Problem;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A combined file or a resized image cannot be built. The message names the file, and the line if there is one. */
public final class AssetException extends RuntimeException {
    private final String file;
    private final int line;
    private final String reason;
    private final boolean temporary;

    /** The {@code address} is a path from the site's root, such as {@code themes/demo/assets/site.less}. */
    AssetException(String address, int line, String reason, @Nullable Throwable cause) {
        this(address, line, reason, cause, /* temporary= */ false);
    }

    private AssetException(String address, int line, String reason, @Nullable Throwable cause, boolean temporary) {
        super(address + (line > 0 ? ":" + line : "") + ": " + reason, cause);
        this.file = address.replaceFirst("^themes/[^/]+/", "");
        this.line = line;
        this.reason = reason;
        this.temporary = temporary;
    }

    /** A failure that may come from the server's load or its disk, and not from the sources. */
    static AssetException temporary(String address, String reason, Throwable cause) {
        return new AssetException(address, 0, reason, cause, /* temporary= */ true);
    }

    static AssetException timedOut(String address, Duration limit, Throwable cause) {
        return temporary(address, "compiling took longer than the limit of " + limit.toSeconds() + " s", cause);
    }

    boolean isTemporary() {
        return temporary;
    }

    /** The HTTP status: 422 for an image that a limit refuses, which is no fault of the server or of the theme. */
    public int status() {
        return getCause() instanceof SourceTooLargeException ? 422 : 500;
    }

    /** With the file's path inside its theme. */
    public Problem problem() {
        return new Problem(file, Math.max(1, line), reason);
    }
}

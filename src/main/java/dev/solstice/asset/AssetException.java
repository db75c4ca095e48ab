package dev.solstice.asset;

import dev.solstice.media.SourceTooLargeException;
import dev.solstice.template.Problem;
import org.jspecify.annotations.Nullable;

/** A combined file or a resized image cannot be built. The message names the file, and the line if there is one. */
public final class AssetException extends RuntimeException {
    private final String file;
    private final int line;
    private final String reason;

    /** The {@code address} is a path from the site's root, such as {@code themes/demo/assets/site.less}. */
    AssetException(String address, int line, String reason, @Nullable Throwable cause) {
        super(address + (line > 0 ? ":" + line : "") + ": " + reason, cause);
        this.file = address.replaceFirst("^themes/[^/]+/", "");
        this.line = line;
        this.reason = reason;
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

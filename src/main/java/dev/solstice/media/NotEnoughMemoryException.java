package dev.solstice.media;

import dev.solstice.value.Limits;
import java.io.IOException;

/** Working on an image would take more of the heap than images may use. */
public final class NotEnoughMemoryException extends IOException {
    NotEnoughMemoryException(long limit) {
        super("it needs more than the " + Limits.describe(limit)
                + " of memory that images may use. Ask for a smaller size, or raise Java's -Xmx");
    }
}

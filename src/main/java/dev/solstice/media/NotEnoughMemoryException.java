package dev.solstice.media;

import java.io.IOException;
import org.springframework.util.unit.DataSize;

/** Working on an image would take more of the heap than images may use. */
public final class NotEnoughMemoryException extends IOException {
    NotEnoughMemoryException(long limit) {
        super("it needs more than the " + DataSize.ofBytes(limit).toMegabytes()
                + " MB of memory that images may use. Ask for a smaller size, or raise Java's -Xmx");
    }
}

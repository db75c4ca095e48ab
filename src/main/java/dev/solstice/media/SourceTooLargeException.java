package dev.solstice.media;

import java.io.IOException;

/** An image has more pixels than {@code solstice.limits.image-megapixels} allows, or its damaged header says so. */
public final class SourceTooLargeException extends IOException {
    SourceTooLargeException(String message) {
        super(message);
    }
}

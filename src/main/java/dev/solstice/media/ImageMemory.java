package dev.solstice.media;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Bounds the memory of all images in work. A gallery asks for its images at once, so they wait their turn here. */
final class ImageMemory {
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    /** Outside the heap, the decoder of a progressive JPEG keeps up to this many bytes for each pixel. */
    private static final int NATIVE_BYTES_PER_PIXEL = 6;

    private static final int SLOTS = 2;

    private final long limit;
    private final Semaphore slots = new Semaphore(SLOTS, /* fair= */ true);

    ImageMemory(long limit) {
        this.limit = limit;
    }

    /** Small images are worked on two at a time, and a large one alone. */
    <T> T use(long heapBytes, ImageSize source, Work<T> work) throws IOException {
        if (heapBytes > limit) {
            throw new NotEnoughMemoryException(limit);
        }
        int needed = heapBytes + source.pixels() * NATIVE_BYTES_PER_PIXEL > limit / SLOTS ? SLOTS : 1;
        slots.acquireUninterruptibly(needed);
        try {
            return work.run();
        } catch (OutOfMemoryError underestimated) {
            throw new NotEnoughMemoryException(limit);
        } finally {
            slots.release(needed);
        }
    }
}

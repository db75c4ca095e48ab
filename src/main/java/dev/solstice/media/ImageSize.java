package dev.solstice.media;

import java.awt.Rectangle;

/** In pixels, as the image is shown: after any turn that its EXIF data asks for. */
public record ImageSize(int width, int height) {
    static ImageSize of(Rectangle region) {
        return new ImageSize(region.width, region.height);
    }

    long pixels() {
        return (long) width * height;
    }

    ImageSize scaled(double factor) {
        return new ImageSize((int) Math.max(1, width * factor + 1e-6), (int) Math.max(1, height * factor + 1e-6));
    }

    /** The size that is left if only one in {@code step} columns and rows is kept. */
    ImageSize subsampled(int step) {
        return new ImageSize((width + step - 1) / step, (height + step - 1) / step);
    }
}

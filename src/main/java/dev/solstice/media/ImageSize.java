package dev.solstice.media;

/** In pixels, as the image is shown: after any turn that its EXIF data asks for. */
public record ImageSize(int width, int height) {
    ImageSize scaled(double factor) {
        return new ImageSize((int) Math.max(1, width * factor + 1e-6), (int) Math.max(1, height * factor + 1e-6));
    }
}

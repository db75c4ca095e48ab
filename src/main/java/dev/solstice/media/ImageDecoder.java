package dev.solstice.media;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** An image file, open in one of ImageIO's readers. Its sizes and regions are those of the stored pixels. */
final class ImageDecoder {
    @FunctionalInterface
    interface Task<T> {
        T run(ImageDecoder decoder) throws IOException;
    }

    /** Which readers may be tried. */
    enum Readers {
        ALL,
        /** libwebp's reader loads the whole file even to tell its size, which must not happen before there is memory for it. */
        WITHOUT_LIBWEBP
    }

    private final Path file;
    private final ImageReader reader;

    private ImageDecoder(Path file, ImageReader reader) {
        this.file = file;
        this.reader = reader;
    }

    /**
     * Runs the task with each reader that knows the format, until one succeeds. They differ in the damage that they
     * bear, and libwebp reads no animation.
     *
     * @throws IIOException if no reader can decode the file
     */
    static <T> T open(Path file, Readers allowed, Task<T> task) throws IOException {
        IIOException failure = new IIOException("it is not a JPEG, PNG, GIF, BMP or WebP image");
        for (ImageReader reader : readersOf(file, allowed)) {
            try (ImageInputStream input = new FileImageInputStream(file.toFile())) {
                reader.setInput(input, /* seekForwardOnly= */ false, /* ignoreMetadata= */ true);
                return task.run(new ImageDecoder(file, reader));
            } catch (NotEnoughMemoryException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                // Readers answer damage with unchecked exceptions of every kind.
                failure = new IIOException("it is damaged (" + e + ")", e);
            } finally {
                reader.dispose();
            }
        }
        throw failure;
    }

    private static List<ImageReader> readersOf(Path file, Readers allowed) throws IOException {
        List<ImageReader> readers = new ArrayList<>();
        try (ImageInputStream input = new FileImageInputStream(file.toFile())) {
            ImageIO.getImageReaders(input).forEachRemaining(readers::add);
        }
        readers.removeIf(reader -> WebP.isNative(reader) && !(allowed == Readers.ALL && WebP.isAvailable()));
        readers.sort(Comparator.comparing(reader -> !WebP.isNative(reader)));
        return readers;
    }

    ImageSize size() throws IOException {
        if (WebP.isNative(reader)) {
            return open(file, Readers.WITHOUT_LIBWEBP, ImageDecoder::size);
        }
        ImageSize size = new ImageSize(reader.getWidth(0), reader.getHeight(0));
        if (size.width() < 1 || size.height() < 1) {
            throw new IIOException("The image has no pixels");
        }
        return size;
    }

    /** The model of the pixels that {@link #read} gives. */
    ColorModel colorModel() throws IOException {
        if (WebP.isNative(reader)) {
            // This reader claims that every image has alpha.
            return open(file, Readers.WITHOUT_LIBWEBP, ImageDecoder::colorModel);
        }
        return reader.getImageTypes(0).next().getColorModel();
    }

    /** The heap that the reader needs for itself. Only those of WebP do not work row by row. */
    long workingMemory() throws IOException {
        if (WebP.isNative(reader)) {
            return file.toFile().length();
        }
        return isWebP() ? size().pixels() * Integer.BYTES : 0;
    }

    /** Decodes one in {@code step} columns and rows of the region. */
    BufferedImage read(Rectangle region, int step) throws IOException {
        if (WebP.isNative(reader)) {
            return WebP.read(reader, region, step);
        }
        ImageReadParam parameters = reader.getDefaultReadParam();
        parameters.setSourceRegion(region);
        parameters.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, parameters);
    }

    /** Converts pixels that {@link #read} gave to sRGB, unless the reader has done so. */
    void applyColorProfile(BufferedImage image) throws IOException {
        if (WebP.isNative(reader) || !isWebP()) {
            ColorProfile.apply(file, image);
        }
    }

    private boolean isWebP() throws IOException {
        return reader.getFormatName().equalsIgnoreCase("webp");
    }
}

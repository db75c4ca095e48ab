package dev.solstice.media;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.media.ImageDecoder.Readers;
import dev.solstice.media.ImageEncoder.Encoded;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import org.springframework.stereotype.Service;

/** Measures images, and resizes those in JPEG, PNG, GIF, BMP and WebP. All of that work shares half of the heap. */
@Service
public class Images {
    /** A part of an image, in pixels. */
    public record Area(int left, int top, int width, int height) {}

    private static final int CROP_QUALITY = 92;

    private final int megapixels;
    private final ImageMemory memory = new ImageMemory(Runtime.getRuntime().maxMemory() / 2);

    Images(SolsticeProperties properties) {
        this.megapixels = properties.limits().imageMegapixels();
        // ImageIO looks for readers only once by itself, perhaps before the jar's own can be seen.
        ImageIO.scanForPlugins();
    }

    /**
     * Reads only the file's header. It also knows AVIF, HEIC, icons and SVG.
     *
     * @throws IIOException if the file is damaged, or no image
     */
    public ImageSize measure(Path file) throws IOException {
        try {
            return decodableSize(file);
        } catch (IIOException undecodable) {
            return ImageHeaders.size(file).orElseThrow(() -> undecodable);
        }
    }

    /** The value of {@code solstice.limits.image-megapixels}. */
    public int megapixelLimit() {
        return megapixels;
    }

    /** Only whole megapixels count, because the photos of a 50-megapixel camera have slightly more than 50 million. */
    public boolean isOverLimit(ImageSize size) {
        return size.pixels() / 1_000_000 > megapixels;
    }

    /**
     * The result is in the format that is asked for, except where WebP cannot be written.
     *
     * @throws IIOException if the file is damaged, or in a format that cannot be decoded
     * @throws SourceTooLargeException if the image has too many pixels
     * @throws NotEnoughMemoryException if the result is too large for the heap
     */
    public byte[] resize(Path file, Resize resize) throws IOException {
        ImageSize source = requireWithinLimit(decodableSize(file), SourceTooLargeException::new);
        ImageSize result = requireWithinLimit(resize.result(source), IOException::new);
        return convert(file, resize.area(source), result, resize).bytes();
    }

    Encoded crop(Path file, Area area, String format) throws IOException {
        ImageSize source = requireWithinLimit(decodableSize(file), SourceTooLargeException::new);
        if (area.left() < 0
                || area.top() < 0
                || area.width() < 1
                || area.height() < 1
                || area.width() > source.width() - area.left()
                || area.height() > source.height() - area.top()) {
            throw new IOException(
                    "the area must lie within its " + source.width() + " by " + source.height() + " pixels");
        }
        Resize unscaled = new Resize(0, 0, Resize.Mode.AUTO, 0, 0, CROP_QUALITY, 0, format);
        return convert(file, area, new ImageSize(area.width(), area.height()), unscaled);
    }

    private static ImageSize decodableSize(Path file) throws IOException {
        return Exif.orientation(file).turn(ImageDecoder.open(file, Readers.WITHOUT_LIBWEBP, ImageDecoder::size));
    }

    /** Gives an area of the image at that size, with the format, quality and sharpness of the options. */
    private Encoded convert(Path file, Area area, ImageSize size, Resize options) throws IOException {
        Orientation orientation = Exif.orientation(file);
        Rectangle shown = new Rectangle(area.left(), area.top(), area.width(), area.height());
        return ImageDecoder.open(file, Readers.ALL, decoder -> {
            Rectangle region = orientation
                    .toStored(decoder.size())
                    .createTransformedShape(shown)
                    .getBounds();
            Downscaler downscaler = new Downscaler(decoder, region, orientation.turn(size));
            // The result is held throughout: first beside a strip, then beside a copy, and then beside the encoder's
            // buffers.
            long result = size.pixels() * (decoder.colorModel().hasAlpha() ? 4 : 3);
            long needed = result
                    + Math.max(downscaler.workingMemory(), options.format().equals("jpg") ? result : 2 * result);
            return memory.use(needed, decoder.size(), () -> {
                BufferedImage image = sharpened(fitted(downscaler.decode(), orientation, size), options.sharpen());
                return ImageEncoder.encode(image, options.format(), options.quality());
            });
        });
    }

    private ImageSize requireWithinLimit(ImageSize size, Function<String, IOException> refusal) throws IOException {
        if (isOverLimit(size)) {
            throw refusal.apply("%d by %d pixels is more than the limit of %d megapixels"
                    .formatted(size.width(), size.height(), megapixels));
        }
        return size;
    }

    /** Turns the image upright, and enlarges it if it is smaller than the size. */
    private static BufferedImage fitted(BufferedImage image, Orientation orientation, ImageSize size) {
        ImageSize stored = orientation.turn(size);
        AffineTransform transform = orientation.toShown(stored);
        transform.scale((double) stored.width() / image.getWidth(), (double) stored.height() / image.getHeight());
        if (transform.isIdentity()) {
            return image;
        }
        BufferedImage fitted = new BufferedImage(size.width(), size.height(), image.getType());
        Graphics2D canvas = fitted.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        canvas.drawImage(image, transform, null);
        canvas.dispose();
        return fitted;
    }

    private static BufferedImage sharpened(BufferedImage image, int amount) {
        if (amount == 0 || Math.min(image.getWidth(), image.getHeight()) < 3) {
            return image;
        }
        float side = -amount / 200f;
        Kernel kernel = new Kernel(3, 3, new float[] {0, side, 0, side, 1 - 4 * side, side, 0, side, 0});
        return new ConvolveOp(kernel, ConvolveOp.EDGE_NO_OP, null)
                .filter(image, new BufferedImage(image.getWidth(), image.getHeight(), image.getType()));
    }
}

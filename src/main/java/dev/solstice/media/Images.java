package dev.solstice.media;

import dev.solstice.config.SolsticeProperties;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.springframework.stereotype.Service;

/** Measures and resizes JPEG, PNG, GIF, BMP and WebP images. */
@Service
public class Images {
    /** A part of an image, in pixels. */
    public record Area(int left, int top, int width, int height) {}

    private static final int CROP_QUALITY = 92;
    private static final Set<Orientation> TURNED = EnumSet.range(Orientation.LEFT_TOP, Orientation.LEFT_BOTTOM);

    private final int megapixels;
    /** A decoded image can take hundreds of megabytes, and a gallery asks for all of its own at once. */
    private final Semaphore decoders = new Semaphore(2);

    Images(SolsticeProperties properties) {
        this.megapixels = properties.limits().imageMegapixels();
        // ImageIO looks for readers only once by itself, perhaps before the jar's own can be seen.
        ImageIO.scanForPlugins();
    }

    /** Reads only the file's header. */
    public ImageSize measure(Path file) throws IOException {
        try (ImageInputStream input = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new IOException("it is not a JPEG, PNG, GIF, BMP or WebP image");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(input);
                ImageSize stored = new ImageSize(reader.getWidth(0), reader.getHeight(0));
                boolean turned = reader.getFormatName().equalsIgnoreCase("jpeg")
                        && TURNED.contains(ExifUtils.getExifOrientation(reader, 0));
                return turned ? new ImageSize(/* width= */ stored.height(), /* height= */ stored.width()) : stored;
            } finally {
                reader.dispose();
            }
        }
    }

    public byte[] resize(Path file, Resize resize) throws IOException {
        ImageSize source = requireWithinLimit(measure(file));
        ImageSize scaled = requireWithinLimit(resize.scaled(source));
        decoders.acquireUninterruptibly();
        try {
            BufferedImage image = Thumbnails.of(file.toFile())
                    .forceSize(scaled.width(), scaled.height())
                    .imageType(BufferedImage.TYPE_INT_ARGB)
                    .asBufferedImage();
            return encode(
                    frame(sharpened(image, resize.sharpen()), resize.result(source), resize),
                    resize.format(),
                    resize.quality());
        } finally {
            decoders.release();
        }
    }

    byte[] crop(Path file, Area area, String format) throws IOException {
        ImageSize source = requireWithinLimit(measure(file));
        if (area.left() < 0
                || area.top() < 0
                || area.width() < 1
                || area.height() < 1
                || area.width() > source.width() - area.left()
                || area.height() > source.height() - area.top()) {
            throw new IOException(
                    "the area must lie within its " + source.width() + " by " + source.height() + " pixels");
        }
        decoders.acquireUninterruptibly();
        try {
            BufferedImage whole = Thumbnails.of(file.toFile()).scale(1).asBufferedImage();
            return encode(
                    whole.getSubimage(area.left(), area.top(), area.width(), area.height()), format, CROP_QUALITY);
        } finally {
            decoders.release();
        }
    }

    private static byte[] encode(BufferedImage image, String format, int quality) throws IOException {
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        Thumbnails.of(image)
                .scale(1)
                .outputFormat(format)
                .outputQuality(format.equals("jpg") ? quality / 100.0 : 0.3)
                .toOutputStream(encoded);
        return encoded.toByteArray();
    }

    private ImageSize requireWithinLimit(ImageSize size) throws IOException {
        if ((long) size.width() * size.height() > megapixels * 1_000_000L) {
            throw new IOException("%d by %d pixels is more than the limit of %d megapixels"
                    .formatted(size.width(), size.height(), megapixels));
        }
        return size;
    }

    private static BufferedImage sharpened(BufferedImage image, int amount) {
        if (amount == 0 || Math.min(image.getWidth(), image.getHeight()) < 3) {
            return image;
        }
        float side = -amount / 200f;
        return new ConvolveOp(
                        new Kernel(3, 3, new float[] {0, side, 0, side, 1 - 4 * side, side, 0, side, 0}),
                        ConvolveOp.EDGE_NO_OP,
                        null)
                .filter(image, null);
    }

    /** Crops the image, and puts white behind it if the format has no transparency. */
    private static BufferedImage frame(BufferedImage image, ImageSize size, Resize resize) {
        boolean opaque = resize.format().equals("jpg");
        BufferedImage framed = new BufferedImage(
                size.width(), size.height(), opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = framed.createGraphics();
        canvas.drawImage(
                image,
                corner(image.getWidth() - size.width(), resize.left()),
                corner(image.getHeight() - size.height(), resize.top()),
                opaque ? Color.WHITE : null,
                null);
        canvas.dispose();
        return framed;
    }

    private static int corner(int spare, int offset) {
        return -Math.max(0, Math.min(spare, spare / 2 - offset));
    }
}

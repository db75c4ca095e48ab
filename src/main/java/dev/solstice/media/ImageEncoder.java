package dev.solstice.media;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes JPEG, PNG, GIF and WebP. */
final class ImageEncoder {
    /** An encoded image. The format is an extension, and may not be the one that was asked for. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries the bytes to their file.
    record Encoded(String format, byte[] bytes) {}

    /** The PNG writer turns this into zlib's default level. */
    private static final float PNG_COMPRESSION = 0.3f;

    private static final Logger LOG = LoggerFactory.getLogger(ImageEncoder.class);

    private ImageEncoder() {}

    /** Where WebP cannot be written, a transparent image becomes a PNG and any other a JPEG. */
    static Encoded encode(BufferedImage image, String wanted, int quality) throws IOException {
        String format = wanted;
        if (wanted.equals("webp")
                && (Math.max(image.getWidth(), image.getHeight()) > WebP.MAX_SIDE || !WebP.isAvailable())) {
            format = isTransparent(image) ? "png" : "jpg";
            LOG.warn(
                    "An image of {} by {} pixels is written as {}, because WebP needs libwebp and sides of at most {} pixels.",
                    image.getWidth(),
                    image.getHeight(),
                    format,
                    WebP.MAX_SIDE);
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(output);
            BufferedImage pixels = format.equals("jpg") ? onWhite(image) : image;
            writer.write(null, new IIOImage(pixels, null, null), parameters(writer, format, quality));
        } finally {
            writer.dispose();
        }
        return new Encoded(format, bytes.toByteArray());
    }

    private static ImageWriteParam parameters(ImageWriter writer, String format, int quality) {
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        if (format.equals("gif")) {
            // The writer interlaces by default, and then garbles an image of fewer than five rows.
            parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            return parameters;
        }
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        if (format.equals("webp")) {
            parameters.setCompressionType("Lossy");
        }
        parameters.setCompressionQuality(format.equals("png") ? PNG_COMPRESSION : quality / 100f);
        return parameters;
    }

    private static boolean isTransparent(BufferedImage image) {
        WritableRaster alpha = image.getAlphaRaster();
        return alpha != null
                && IntStream.range(0, alpha.getHeight())
                        .flatMap(y -> Arrays.stream(alpha.getSamples(0, y, alpha.getWidth(), 1, 0, (int[]) null)))
                        .anyMatch(sample -> sample < 0xFF);
    }

    private static BufferedImage onWhite(BufferedImage image) {
        if (!image.getColorModel().hasAlpha()) {
            return image;
        }
        BufferedImage opaque = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = opaque.createGraphics();
        canvas.drawImage(image, 0, 0, Color.WHITE, null);
        canvas.dispose();
        return opaque;
    }
}

package dev.solstice.media;

import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.AreaAveragingScaleFilter;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ImageConsumer;
import java.awt.image.ImageFilter;
import java.io.IOException;

/**
 * Decodes a region of an image at a smaller size, without holding all of its pixels. A region that is too large for
 * one strip is subsampled, as long as two samples each way are left for every pixel of the result. If it is still too
 * large, it is decoded in several strips. Each pixel of the result is the average of the samples that it covers.
 */
final class Downscaler {
    /** A photo of 12 megapixels fits in one strip. */
    private static final long STRIP_BYTES = 36 << 20;

    private static final int MIN_SAMPLES = 2;
    /** The averaging filter adds up floats, which lose precision over more samples each way than this. */
    private static final int MAX_SAMPLES = 256;

    private final ImageDecoder decoder;
    private final Rectangle region;
    private final int bytesPerPixel;
    private final int step;
    private final ImageSize sampled;
    private final ImageSize target;

    /** The result is smaller than {@code wanted} where the region is: this class does not enlarge. */
    Downscaler(ImageDecoder decoder, Rectangle region, ImageSize wanted) throws IOException {
        this.decoder = decoder;
        this.region = region;
        this.bytesPerPixel = (decoder.colorModel().getPixelSize() + Byte.SIZE - 1) / Byte.SIZE;
        this.target = new ImageSize(Math.min(wanted.width(), region.width), Math.min(wanted.height(), region.height));
        int ratio = Math.min(region.width / target.width(), region.height / target.height());
        int stepThatFits =
                (int) Math.ceil(Math.sqrt((double) ImageSize.of(region).pixels() * bytesPerPixel / STRIP_BYTES));
        this.step = Math.max(1 + ratio / MAX_SAMPLES, Math.min(stepThatFits, ratio / MIN_SAMPLES));
        this.sampled = ImageSize.of(region).subsampled(step);
    }

    /** The heap that decoding needs besides the result. */
    long workingMemory() throws IOException {
        return Math.min(STRIP_BYTES, sampled.pixels() * bytesPerPixel) + decoder.workingMemory();
    }

    /** The result is in sRGB, with eight bits a channel. */
    BufferedImage decode() throws IOException {
        boolean alpha = decoder.colorModel().hasAlpha();
        BufferedImage result = new BufferedImage(
                target.width(), target.height(), alpha ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR);
        ImageConsumer averaging =
                new AreaAveragingScaleFilter(target.width(), target.height()).getFilterInstance(new RowWriter(result));
        averaging.setDimensions(sampled.width(), sampled.height());
        averaging.setHints(ImageConsumer.TOPDOWNLEFTRIGHT | ImageConsumer.COMPLETESCANLINES);
        int rowsPerStrip = (int) Math.max(1, Math.min(sampled.height(), STRIP_BYTES / bytesPerPixel / sampled.width()));
        for (int firstRow = 0; firstRow < sampled.height(); firstRow += rowsPerStrip) {
            decodeStrip(firstRow, rowsPerStrip, averaging);
        }
        decoder.applyColorProfile(result);
        return result;
    }

    private void decodeStrip(int firstRow, int rows, ImageConsumer consumer) throws IOException {
        Rectangle part = new Rectangle(region.x, region.y + firstRow * step, region.width, rows * step);
        BufferedImage strip = decoder.read(part.intersection(region), step);
        int[] row = new int[sampled.width()];
        for (int y = 0; y < strip.getHeight(); y++) {
            readRow(strip, y, row);
            consumer.setPixels(0, firstRow + y, row.length, 1, ColorModel.getRGBdefault(), row, 0, row.length);
        }
    }

    /** Java takes grey samples to be linear, and would lighten them. In a file they are encoded as sRGB's are. */
    private static void readRow(BufferedImage image, int y, int[] argb) {
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            image.getRGB(0, y, argb.length, 1, argb, 0, argb.length);
            return;
        }
        int channels = model.getNumComponents();
        int[] samples = image.getRaster().getPixels(0, y, argb.length, 1, (int[]) null);
        float toByte = 255f / ((1 << model.getComponentSize(0)) - 1);
        for (int x = 0; x < argb.length; x++) {
            int grey = Math.round(samples[x * channels] * toByte);
            int alpha = model.hasAlpha() ? Math.round(samples[x * channels + 1] * toByte) : 0xFF;
            argb[x] = (alpha << 24) | (grey * 0x010101);
        }
    }

    /** The end of the filter chain, which puts each finished row into an image. */
    private static final class RowWriter extends ImageFilter {
        private final BufferedImage image;

        RowWriter(BufferedImage image) {
            this.image = image;
        }

        @Override
        public void setDimensions(int width, int height) {}

        @Override
        public void setHints(int hints) {}

        @Override
        public void setPixels(
                int x, int y, int width, int height, ColorModel model, int[] argb, int offset, int stride) {
            image.setRGB(x, y, width, height, argb, offset, stride);
        }
    }
}

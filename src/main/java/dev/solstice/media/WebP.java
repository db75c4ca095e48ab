package dev.solstice.media;

import com.luciad.imageio.webp.WebPImageReaderSpi;
import com.luciad.imageio.webp.WebPReadParam;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.Supplier;
import javax.imageio.ImageReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.function.SingletonSupplier;

/** libwebp, which the jar has for the common platforms. Elsewhere a decoder in Java reads WebP, and nothing writes it. */
final class WebP {
    /** The most pixels that the format allows in either direction. */
    static final int MAX_SIDE = 16_383;

    private static final Logger LOG = LoggerFactory.getLogger(WebP.class);
    private static final Supplier<Boolean> AVAILABLE = SingletonSupplier.of(WebP::load);

    private WebP() {}

    static boolean isAvailable() {
        return AVAILABLE.get();
    }

    static boolean isNative(ImageReader reader) {
        return reader.getOriginatingProvider() instanceof WebPImageReaderSpi;
    }

    /** Does what a source region and subsampling do for other readers. This reader ignores both. */
    static BufferedImage read(ImageReader reader, Rectangle region, int step) throws IOException {
        // libwebp starts a crop only at even coordinates.
        int extraLeft = region.x % 2;
        int extraTop = region.y % 2;
        WebPReadParam parameters = new WebPReadParam();
        parameters.setUseCropping(true);
        parameters.setCropLeft(region.x - extraLeft);
        parameters.setCropTop(region.y - extraTop);
        parameters.setCropWidth(region.width + extraLeft);
        parameters.setCropHeight(region.height + extraTop);
        if (step == 1) {
            return reader.read(0, parameters).getSubimage(extraLeft, extraTop, region.width, region.height);
        }
        ImageSize subsampled = ImageSize.of(region).subsampled(step);
        parameters.setUseScaling(true);
        parameters.setScaledWidth(subsampled.width());
        parameters.setScaledHeight(subsampled.height());
        return reader.read(0, parameters);
    }

    private static boolean load() {
        try {
            // The parameters are kept in native memory, so making them loads the library.
            new WebPReadParam().setUseThreads(false);
            return true;
        } catch (LinkageError e) {
            LOG.warn("libwebp cannot be loaded, so JPEG or PNG is written in place of WebP: {}", e.toString());
            return false;
        }
    }
}

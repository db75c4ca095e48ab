package dev.solstice.asset;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.config.Signer;
import dev.solstice.media.ImageSize;
import dev.solstice.media.Images;
import dev.solstice.media.NotEnoughMemoryException;
import dev.solstice.media.Resize;
import dev.solstice.storage.DiskCache;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.MediaTypes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Gives out signed addresses for resized images, and makes an image when its address is first asked for. */
@Service
public class Resizer {
    static final String PREFIX = "resizer/";

    private static final Pattern ADDRESS = Pattern.compile(PREFIX + "([\\w-]+)/[^/]+");
    private static final List<String> READABLE = List.of("jpg", "jpeg", "png", "gif", "bmp", "webp");
    private static final Logger LOG = LoggerFactory.getLogger(Resizer.class);
    private static final ImageSize UNKNOWN_SIZE = new ImageSize(0, 0);
    /** Raise this when the same image starts to give another result. */
    private static final String FORMAT = "-2";

    /** An image that exists, as it is or resized. */
    private record Job(String source, Path file, String version, Optional<Resize> resize) {}

    private final StaticFiles files;
    private final Images images;
    private final Signer signer;
    private final DiskCache resized;
    private final Cache<List<Object>, @Nullable ImageSize> sizes =
            Caffeine.newBuilder().maximumSize(10_000).build();
    /** Finding that an image cannot be resized can take seconds, and every visitor asks for it. */
    private final Cache<Job, Boolean> recentFailures = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();
    /** The images and unwritable formats that the log has named, so that it does not do so at every render. */
    private final Cache<List<String>, Boolean> reportedFormats =
            Caffeine.newBuilder().maximumSize(10_000).build();

    Resizer(StaticFiles files, Images images, Signer signer, AssetCaches caches) {
        this.files = files;
        this.images = images;
        this.signer = signer;
        this.resized = caches.images();
    }

    /** Both addresses are paths from the site's root. Empty if the source is no image of this site that can be resized. */
    public Optional<String> address(String source, long width, long height, PhpArray options) {
        return original(source).filter(job -> isResizable(source)).map(job -> {
            Resize resize = Resize.of(width, height, options, Sources.extension(source));
            Resize.unwritableFormat(options).ifPresent(wanted -> warnOfFormat(wanted, source, resize));
            String name = source.substring(source.lastIndexOf('/') + 1, source.lastIndexOf('.'));
            return PREFIX
                    + signer.seal(Stream.concat(Stream.of(source, job.version()), resize.words().stream())
                            .toList()) + "/" + Urls.encode(name) + "." + resize.format();
        });
    }

    private void warnOfFormat(String wanted, String source, Resize resize) {
        String format = Texts.abbreviate(wanted).replaceAll("\\p{Cntrl}", " ");
        if (reportedFormats.asMap().putIfAbsent(List.of(source, format), true) == null) {
            LOG.warn(
                    "{} is resized to {}, because \"{}\" cannot be written. Set the extension to jpg, png, gif or webp.",
                    source,
                    resize.format(),
                    format);
        }
    }

    /** Whether the extension is that of a format that can be decoded, and so resized or cropped. */
    public static boolean isResizable(String path) {
        return READABLE.contains(Sources.extension(path));
    }

    /** The size of an image, or of the one that a resizer's address stands for. It is 0 by 0 if the image is damaged. */
    public Optional<ImageSize> size(String address) {
        Optional<Job> found = address.startsWith(PREFIX) ? open(address).flatMap(this::job) : original(address);
        return found.map(job -> {
            ImageSize size = sizes.get(List.of(job.file(), job.version()), key -> measure(job));
            if (size == null || size.equals(UNKNOWN_SIZE)) {
                return UNKNOWN_SIZE;
            }
            return job.resize().map(resize -> resize.result(size)).orElse(size);
        });
    }

    /** Null if the file cannot be read just now, so that the failure is not cached. */
    private @Nullable ImageSize measure(Job job) {
        try {
            return images.measure(job.file());
        } catch (IOException e) {
            LOG.warn("{} cannot be measured: {}", job.source(), IoErrors.describe(e));
            return e instanceof IIOException ? UNKNOWN_SIZE : null;
        }
    }

    /** An image that is damaged, or too large for the heap, is sent as it is. Browsers can often still show it. */
    Optional<Download> download(String address) {
        return open(address)
                .flatMap(words -> job(words)
                        .flatMap(job -> resize(job, job.version().equals(words.get(1)))
                                .or(() -> files.locate(job.source(), null))));
    }

    private Optional<Download> resize(Job job, boolean immutable) {
        if (recentFailures.getIfPresent(job) != null) {
            return Optional.empty();
        }
        Resize resize = job.resize().orElseThrow();
        try {
            Path file = resized.get(job.source() + resize, job.version(), () -> images.resize(job.file(), resize));
            return Optional.of(new Download(file, typeOf(file, resize), immutable));
        } catch (IIOException | NotEnoughMemoryException e) {
            LOG.warn("{} cannot be resized, and is sent as it is: {}", job.source(), IoErrors.describe(e));
            recentFailures.put(job, true);
            return Optional.empty();
        } catch (IOException e) {
            throw new AssetException(job.source(), 0, "the image cannot be resized: " + IoErrors.describe(e), e);
        }
    }

    /** The content decides, because JPEG or PNG stands in where WebP cannot be written. */
    private static String typeOf(Path file, Resize resize) throws IOException {
        try (InputStream content = new BufferedInputStream(Files.newInputStream(file))) {
            return Optional.ofNullable(URLConnection.guessContentTypeFromStream(content))
                    .filter(List.of("image/jpeg", "image/png")::contains)
                    .or(() -> MediaTypes.ofExtension(resize.format()))
                    .orElseThrow();
        }
    }

    /** The same key signs the combiner's lists, which start with a theme's name and so name no image. */
    private Optional<List<String>> open(String address) {
        return Optional.of(ADDRESS.matcher(address))
                .filter(Matcher::matches)
                .flatMap(parts -> signer.open(parts.group(1)));
    }

    private Optional<Job> job(List<String> words) {
        return original(words.get(0))
                .map(job -> new Job(
                        job.source(),
                        job.file(),
                        job.version(),
                        Optional.of(Resize.parse(words.subList(2, words.size())))));
    }

    private Optional<Job> original(String source) {
        return files.locate(source, null)
                .filter(found -> found.type().startsWith("image/"))
                .map(found -> {
                    File file = found.file().toFile();
                    return new Job(
                            source,
                            found.file(),
                            Long.toHexString(file.length() * 31 + file.lastModified()) + FORMAT,
                            Optional.empty());
                });
    }
}

package dev.solstice.asset;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.config.Signer;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.media.ImageSize;
import dev.solstice.media.Images;
import dev.solstice.media.Resize;
import dev.solstice.storage.DiskCache;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.MediaTypes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.format.Urls;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Gives out signed addresses for resized images, and makes an image when its address is first asked for. */
@Service
public class Resizer {
    static final String PREFIX = "resizer/";

    private static final Pattern ADDRESS = Pattern.compile(PREFIX + "([\\w-]+)/[^/]+");
    private static final List<String> READABLE = List.of("jpg", "jpeg", "png", "gif", "bmp", "webp");

    /** An image that exists, as it is or resized. */
    private record Job(String source, Path file, String version, Optional<Resize> resize) {}

    private final StaticFiles files;
    private final Images images;
    private final Signer signer;
    private final DiskCache resized;
    private final Cache<List<Object>, ImageSize> sizes =
            Caffeine.newBuilder().maximumSize(10_000).build();

    Resizer(StaticFiles files, Images images, Signer signer, SolsticeProperties properties) {
        this.files = files;
        this.images = images;
        this.signer = signer;
        this.resized = new DiskCache(properties.storage("cache/resized"));
    }

    /** Both addresses are paths from the site's root. Empty if the source is no image of this site that can be resized. */
    public Optional<String> address(String source, long width, long height, PhpArray options) {
        return original(source).map(job -> {
            Resize resize = Resize.of(width, height, options, Sources.extension(source));
            String name = source.substring(source.lastIndexOf('/') + 1, source.lastIndexOf('.'));
            return PREFIX
                    + signer.seal(Stream.concat(Stream.of(source, job.version()), resize.words().stream())
                            .toList()) + "/" + Urls.encode(name) + "." + resize.format();
        });
    }

    /** The size of an image, or of the one that a resizer's address stands for. */
    public Optional<ImageSize> size(String address) {
        return (address.startsWith(PREFIX) ? open(address).flatMap(this::job) : original(address)).map(job -> {
            ImageSize size = sizes.get(List.of(job.file(), job.version()), key -> {
                try {
                    return images.measure(job.file());
                } catch (IOException e) {
                    throw new PhpError(job.source() + " cannot be measured: " + IoErrors.describe(e), e);
                }
            });
            return job.resize().map(resize -> resize.result(size)).orElse(size);
        });
    }

    Optional<Download> download(String address) {
        return open(address)
                .flatMap(words -> job(words).map(job -> {
                    Resize resize = job.resize().orElseThrow();
                    try {
                        Path file = resized.get(
                                job.source() + resize, job.version(), () -> images.resize(job.file(), resize));
                        return new Download(
                                file,
                                MediaTypes.ofExtension(resize.format()).orElseThrow(),
                                job.version().equals(words.get(1)));
                    } catch (IOException e) {
                        throw new AssetException(
                                job.source(), 0, "the image cannot be resized: " + IoErrors.describe(e), e);
                    }
                }));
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
                .filter(found -> READABLE.contains(Sources.extension(source)))
                .map(found -> {
                    File file = found.file().toFile();
                    return new Job(
                            source,
                            found.file(),
                            Long.toHexString(file.length() * 31 + file.lastModified()),
                            Optional.empty());
                });
    }
}

package dev.solstice.asset;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.media.Attachments;
import dev.solstice.media.MediaLibrary;
import dev.solstice.storage.DiskCache;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the files that are served as they are: themes' assets, the media library, and what the jar brings. */
@Component
class StaticFiles {

    private static final Pattern THEME = Pattern.compile("themes/([^/]+)/((?:.+/)?(?:assets|resources)/.+)");

    private final Themes themes;
    private final MediaLibrary media;
    private final Attachments attachments;
    private final BundledAssets bundled;
    private final DiskCache unpacked;

    StaticFiles(
            Themes themes,
            MediaLibrary media,
            Attachments attachments,
            BundledAssets bundled,
            SolsticeProperties properties) {
        this.attachments = attachments;
        this.themes = themes;
        this.media = media;
        this.bundled = bundled;
        this.unpacked = new DiskCache(properties.storage("cache/bundled"));
    }

    /** The address is a path from the site's root, not encoded and without the first slash. */
    Optional<Download> locate(String address, @Nullable Snapshot shown) {
        Matcher theme = THEME.matcher(address);
        if (theme.matches()) {
            return themes.served(theme.group(1), shown)
                    .flatMap(found ->
                            found.file(theme.group(2)) instanceof Asset asset ? locate(asset) : Optional.empty());
        }
        if (address.startsWith(MediaLibrary.ADDRESS)) {
            return uploaded(address.substring(MediaLibrary.ADDRESS.length()), media::locate);
        }
        if (address.startsWith(Attachments.ADDRESS)) {
            return uploaded(address.substring(Attachments.ADDRESS.length()), attachments::locate);
        }
        return bundled.find(address)
                .flatMap(file -> MediaTypes.of(new RelativePath(address))
                        .map(type -> new Download(unpack(address, file), type, false)));
    }

    static Optional<Download> locate(Asset asset) {
        try {
            Path real = asset.locate();
            return MediaTypes.of(asset.path()).map(type -> new Download(real, type, false));
        } catch (IOException unreachable) {
            return Optional.empty();
        }
    }

    private static Optional<Download> uploaded(String name, Function<RelativePath, Optional<Path>> store) {
        return RelativePath.parse(name).flatMap(path -> store.apply(path).flatMap(real -> allowed(path, real)));
    }

    /** The real name counts too, in case the one asked for is a link. */
    private static Optional<Download> allowed(RelativePath asked, Path real) {
        return RelativePath.parse(String.valueOf(real.getFileName()))
                .flatMap(MediaTypes::of)
                .flatMap(realType -> MediaTypes.of(asked))
                .map(type -> new Download(real, type, false));
    }

    private Path unpack(String address, SourceText file) {
        try {
            return unpacked.get(address, file.hash(), file::bytes);
        } catch (IOException e) {
            throw new AssetException(address, 0, "it cannot be stored: " + IoErrors.describe(e), e);
        }
    }
}

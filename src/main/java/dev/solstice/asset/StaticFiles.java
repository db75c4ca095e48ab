package dev.solstice.asset;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.media.MediaLibrary;
import dev.solstice.storage.DiskCache;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Finds the files that are served as they are: themes' assets, the media library, and what the jar brings. */
@Component
class StaticFiles {
    static final String MEDIA = "storage/app/media/";

    private static final Pattern THEME = Pattern.compile("themes/([^/]+)/(assets/.+)");

    private final Themes themes;
    private final MediaLibrary media;
    private final BundledAssets bundled;
    private final DiskCache unpacked;

    StaticFiles(Themes themes, MediaLibrary media, BundledAssets bundled, SolsticeProperties properties) {
        this.themes = themes;
        this.media = media;
        this.bundled = bundled;
        this.unpacked = new DiskCache(properties.storage("cache/bundled"));
    }

    /** The address is a path from the site's root, not encoded and without the first slash. */
    Optional<Download> locate(String address) {
        Matcher theme = THEME.matcher(address);
        if (theme.matches()) {
            return themes.find(theme.group(1))
                    .flatMap(found ->
                            found.file(theme.group(2)) instanceof Asset asset ? locate(asset) : Optional.empty());
        }
        if (address.startsWith(MEDIA)) {
            return RelativePath.parse(address.substring(MEDIA.length()))
                    .flatMap(path -> media.locate(path).flatMap(real -> allowed(path, real)));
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

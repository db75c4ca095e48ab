package dev.solstice.asset;

import dev.solstice.storage.IoErrors;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** The files that a bundle can be made from: those of one theme's layers, and the jar's. Nothing else can be reached. */
record Sources(Snapshot theme, BundledAssets bundled) {
    private static final Pattern THEME = Pattern.compile("themes/([^/]+)/(.+)");

    /** The address of a path as templates write it: inside the theme, or after one of Winter's symbols. */
    String address(String path) {
        return normalise(PathSymbols.expand(path).orElseGet(() -> "themes/" + theme.name() + "/" + path));
    }

    /** The address of a path that the file at {@code from} mentions. */
    static String relative(String from, String path) {
        return normalise(path.startsWith("/") ? path : from.substring(0, from.lastIndexOf('/') + 1) + path);
    }

    static String normalise(String address) {
        return Texts.trim(StringUtils.cleanPath(address.replaceAll("/{2,}", "/")), "/", true, false);
    }

    Optional<Asset> asset(String address) {
        Matcher inTheme = THEME.matcher(address);
        if (!inTheme.matches() || !theme.layerNames().contains(inTheme.group(1))) {
            return Optional.empty();
        }
        // Through a parent's name, a child's file can import the one that it overrides.
        List<String> below = theme.layerNames()
                .subList(
                        theme.layerNames().indexOf(inTheme.group(1)),
                        theme.layerNames().size());
        return theme.versions(inTheme.group(2))
                .filter(file -> below.contains(file.theme()) && file instanceof Asset)
                .map(Asset.class::cast)
                .findFirst();
    }

    boolean has(String address) {
        return asset(address).isPresent() || bundled.find(address).isPresent();
    }

    /** Empty if there is no such file. One that cannot be read fails the build, so that no result is kept without it. */
    Optional<SourceText> read(String address) {
        Optional<Asset> asset = asset(address);
        try {
            return asset.isPresent() ? Optional.of(asset.get().content()) : bundled.find(address);
        } catch (IOException e) {
            throw AssetException.temporary(address, "the file cannot be read: " + IoErrors.describe(e), e);
        }
    }

    static Optional<SourceText> read(Asset asset) {
        try {
            return Optional.of(asset.content());
        } catch (IOException unreachable) {
            return Optional.empty();
        }
    }

    String text(String address) {
        return read(address)
                .orElseThrow(() -> new AssetException(address, 0, "the file does not exist", null))
                .text();
    }

    /** In lower case. */
    static String extension(String path) {
        return Texts.lower(path.substring(path.lastIndexOf('.') + 1));
    }
}

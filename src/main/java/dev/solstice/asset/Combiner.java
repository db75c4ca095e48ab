package dev.solstice.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.config.Signer;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.DiskCache;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.MediaTypes;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/**
 * Joins scripts or style sheets into one file. Its address holds a hash of all that goes into it, and the signed list
 * of files. So rendering a page builds nothing, and whichever server gets the request can build the file.
 */
@Service
public class Combiner {
    static final String PREFIX = "combine/";

    private static final Logger LOG = LoggerFactory.getLogger(Combiner.class);
    private static final Pattern ADDRESS = Pattern.compile(PREFIX + "(\\w+)-([\\w-]+)\\.(?:css|js)");
    private static final Pattern IMPORTS = Pattern.compile("@import|@use|@forward|load-css|=require|=include");
    /** Raise this when the same sources start to give another result. */
    private static final String FORMAT = "2";

    private static final Digest UNREADABLE = new Digest("", false, false);

    private record Digest(String hash, boolean imports, boolean embeds) {
        static Digest of(SourceText content) {
            String text = content.text();
            return new Digest(content.hash(), IMPORTS.matcher(text).find(), text.contains("data-uri("));
        }

        Digest named(String path) {
            return new Digest(path + hash, imports, embeds);
        }
    }

    private final Themes themes;
    private final BundledAssets bundled;
    private final Signer signer;
    private final BundleBuilder builder;
    private final boolean minify;
    private final DiskCache built;
    private final Cache<Asset, @Nullable Digest> digests =
            Caffeine.newBuilder().maximumSize(20_000).build();
    private final Cache<Snapshot, Cache<List<String>, String>> addresses =
            Caffeine.newBuilder().weakKeys().build();
    private final BuildFailures failures = new BuildFailures();

    Combiner(Themes themes, BundledAssets bundled, Signer signer, AssetCaches caches, SolsticeProperties properties) {
        this.themes = themes;
        this.bundled = bundled;
        this.signer = signer;
        this.minify = !properties.debug();
        this.builder = new BundleBuilder(properties.limits().compileTime(), minify);
        this.built = caches.bundles();
    }

    public Bundle resolve(Snapshot theme, List<String> paths) {
        return Bundle.of(paths, new Sources(theme, bundled));
    }

    /** The path of the combined file from the site's root. As in Winter, a missing file is logged and left out. */
    public String address(Snapshot theme, List<String> paths) {
        return addresses
                .get(theme, unused -> Caffeine.newBuilder().maximumSize(1000).build())
                .get(paths, unused -> {
                    Bundle bundle = resolve(theme, paths);
                    bundle.missing()
                            .forEach(path -> LOG.warn(
                                    "The theme {} combines {}, which does not exist",
                                    theme.name(),
                                    path.replaceAll("\\p{Cntrl}", " ")));
                    String token = signer.seal(Stream.concat(Stream.of(theme.name()), paths.stream())
                            .toList());
                    return PREFIX + hash(theme, bundle) + "-" + token + (bundle.script() ? ".js" : ".css");
                });
    }

    /** Builds the file unless it is on disk already. Throws an {@link AssetException} if it cannot be built. */
    public Path build(Snapshot theme, List<String> paths) {
        Bundle bundle = resolve(theme, paths);
        String version = hash(theme, bundle);
        // Only the latest version of a name is kept, and a variant must not push out the published one.
        boolean asPublished = theme.equals(theme.published())
                || version.equals(hash(theme.published(), resolve(theme.published(), paths)));
        long waitingSince = System.nanoTime();
        try {
            return built.get(
                    theme.name() + paths + (asPublished ? "" : theme.variant()),
                    version,
                    () -> failures.attempt(
                                    version, waitingSince, () -> builder.build(bundle, new Sources(theme, bundled)))
                            .getBytes(UTF_8));
        } catch (IOException e) {
            throw new AssetException(
                    String.join(", ", paths), 0, "the result cannot be stored: " + IoErrors.describe(e), e);
        }
    }

    /** An address from before a change gives today's content, but is not cached for good. */
    Optional<Download> download(String address, @Nullable Snapshot shown) {
        Matcher parts = ADDRESS.matcher(address);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .flatMap(matched -> signer.open(parts.group(2)))
                .flatMap(words -> themes.served(words.get(0), shown).map(theme -> {
                    List<String> paths = words.subList(1, words.size());
                    String type = MediaTypes.ofExtension(resolve(theme, paths).script() ? "js" : "css")
                            .orElseThrow();
                    return new Download(
                            build(theme, paths), type, address(theme, paths).startsWith(PREFIX + parts.group(1) + "-"));
                }));
    }

    /**
     * Only compiling tells what a file imports, so one that imports anything depends on all the files of its kind. If
     * one of those embeds a file, the bundle also depends on all that can be embedded.
     */
    private String hash(Snapshot theme, Bundle bundle) {
        Sources sources = new Sources(theme, bundled);
        List<Digest> inputs = bundle.addresses().stream()
                .map(address -> sources.asset(address)
                        .map(this::digest)
                        .orElseGet(() -> bundled.find(address).map(Digest::of).orElse(UNREADABLE)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (inputs.stream().anyMatch(Digest::imports)) {
            inputs.addAll(digests(theme, asset -> Bundle.isOfKind(asset.path().value(), bundle.script())));
        }
        if (inputs.stream().anyMatch(Digest::embeds)) {
            inputs.addAll(digests(theme, DataUris::canEmbed));
        }
        return SourceText.of(List.of(FORMAT, minify, bundle.addresses(), theme.assetVariables(), inputs)
                        .toString())
                .hash()
                .substring(0, 20);
    }

    private List<Digest> digests(Snapshot theme, Predicate<Asset> wanted) {
        return theme.files()
                .flatMap(file -> theme.versions(file.path().value()))
                .filter(Asset.class::isInstance)
                .map(Asset.class::cast)
                .filter(wanted)
                .map(asset -> digest(asset).named(asset.path().value()))
                .toList();
    }

    /** A failure to read the file is not cached, as it may pass. */
    private Digest digest(Asset asset) {
        Digest digest =
                digests.get(asset, unused -> Sources.read(asset).map(Digest::of).orElse(null));
        return digest == null ? UNREADABLE : digest;
    }
}

package dev.solstice.asset;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.template.Suggestions;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;

/** Reads the manifests that Laravel Mix and Vite leave in a theme. */
@Service
public class BuildManifests {
    private static final List<String> MIX_FOLDERS = List.of("", "assets/", "assets/dist/");
    private static final List<String> VITE_FOLDERS = List.of("assets/dist/", "assets/build/", "assets/");

    /** The files that Vite's entry points need, as paths inside the theme, each once and in the order to load them. */
    public record ViteFiles(Set<String> styles, Set<String> scripts, Set<String> imports) {}

    private record Found(String folder, PhpArray entries) {}

    private final Cache<Asset, PhpArray> parsed =
            Caffeine.newBuilder().maximumSize(1000).build();

    /** The path inside the theme, with its version, of a file that Mix built. An empty folder means the usual ones. */
    public String mix(Snapshot theme, String path, String folder) {
        String inside = Sources.normalise(folder + "/").replaceFirst("^themes/[^/]+/", "");
        String key = "/" + Sources.normalise(path);
        Found manifest = find(theme, inside.isEmpty() ? MIX_FOLDERS : List.of(inside), "mix-manifest.json");
        Object built = manifest.entries().get(key);
        built = built == null
                ? manifest.entries()
                        .get(key.replaceFirst("^/(?:themes/[^/]+/)?" + Pattern.quote(manifest.folder()), "/"))
                : built;
        if (built == null) {
            throw missing(key, manifest, "mix-manifest.json");
        }
        return Sources.normalise(manifest.folder() + Values.toText(built)).replaceFirst("^themes/[^/]+/", "");
    }

    public ViteFiles vite(Snapshot theme, List<String> entryPoints) {
        Found manifest = find(theme, VITE_FOLDERS, "manifest.json");
        ViteFiles files = new ViteFiles(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        for (String entry : entryPoints) {
            if (!manifest.entries().containsKey(entry)) {
                throw missing(entry, manifest, "manifest.json");
            }
            collect(entry, manifest, files, files.scripts());
        }
        return files;
    }

    private static void collect(String name, Found manifest, ViteFiles files, Set<String> scripts) {
        PhpArray chunk = Values.wrap(manifest.entries().get(name));
        String file = manifest.folder() + Values.toText(chunk.get("file"));
        if ((Bundle.isOfKind(file, false) ? files.styles() : scripts).add(file)) {
            Values.wrap(chunk.get("imports"))
                    .values()
                    .forEach(imported -> collect(Values.toText(imported), manifest, files, files.imports()));
            Values.wrap(chunk.get("css"))
                    .values()
                    .forEach(style -> files.styles().add(manifest.folder() + Values.toText(style)));
        }
    }

    private Found find(Snapshot theme, List<String> folders, String name) {
        for (String folder : folders) {
            if (theme.file(folder + name) instanceof Asset asset) {
                return new Found(folder, parsed.get(asset, BuildManifests::parse));
            }
        }
        throw new PhpError("the theme has no " + folders.get(0) + name + ". Build its assets first");
    }

    private static PhpArray parse(Asset manifest) {
        try {
            return Values.wrap(
                    Json.decode(Sources.read(manifest).map(SourceText::text).orElse("")));
        } catch (Json.Malformed e) {
            throw new TemplateException(
                    new Problem(manifest.path().value(), e.line(), "this is not valid JSON: " + e.getMessage()), e);
        }
    }

    private static PhpError missing(String entry, Found manifest, String name) {
        return new PhpError("\"" + Texts.abbreviate(entry) + "\" is not in " + manifest.folder() + name
                + Suggestions.didYouMean(
                        entry,
                        manifest.entries().keys().stream().map(Object::toString).toList()));
    }
}

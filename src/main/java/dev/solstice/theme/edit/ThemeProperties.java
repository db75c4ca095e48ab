package dev.solstice.theme.edit;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.YamlWriter;
import dev.solstice.theme.Manifest;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.Themes;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Service;

/** What a manifest says about its theme. Changing it leaves the rest of the manifest, comments included, as it was. */
@Service
public class ThemeProperties {
    public static final List<String> KEYS = List.of("name", "description", "author", "homepage", "parent");

    private final Themes themes;
    private final ThemeWriter writer;

    ThemeProperties(Themes themes, ThemeWriter writer) {
        this.themes = themes;
        this.writer = writer;
    }

    public static PhpArray of(Snapshot theme) {
        return ArrayOps.rekey(
                PhpArray.listOf(KEYS),
                PhpArray.Entry::value,
                key -> theme.manifest().text(Values.toText(key.value())));
    }

    /** The hash to pass to {@link #change}. */
    public static String hash(Snapshot theme) {
        return Contents.hash(Contents.of(theme, pathOf(theme.manifest())));
    }

    public WriteResult change(Actor actor, String name, PhpArray properties, String expectedHash) {
        Snapshot theme = themes.require(name);
        PhpArray current = of(theme);
        PhpArray changed = properties.filter(property ->
                current.containsKey(property.key()) && !Objects.equals(property.value(), current.get(property.key())));
        if (changed.get("parent") instanceof String parent
                && !parent.isEmpty()
                && themes.require(parent).ancestry().contains(name)) {
            throw new Refusal(parent + " inherits from " + name + ", so it cannot be its parent.");
        }
        return writer.save(actor, name, pathOf(theme.manifest()), edited(theme.manifest(), changed), expectedHash);
    }

    static RelativePath pathOf(Manifest manifest) {
        return manifest.file().map(SourceFile::path).orElseGet(() -> new RelativePath(Manifest.YAML));
    }

    static SourceText edited(Manifest manifest, PhpArray changed) {
        manifest.problem().ifPresent(problem -> {
            throw new Refusal("Mend the manifest in the editor first. " + problem);
        });
        SourceText source = manifest.file().map(SourceFile::source).orElseGet(() -> SourceText.of(""));
        if (changed.isEmpty()) {
            return source;
        }
        if (pathOf(manifest).extension().equals("json")) {
            return source.edited(Json.encode(
                            manifest.values().withAll(changed),
                            Json.PRETTY_PRINT | Json.UNESCAPED_SLASHES | Json.UNESCAPED_UNICODE)
                    + "\n");
        }
        String text = source.editable();
        for (PhpArray.Entry property : changed) {
            text = YamlWriter.set(text, property.key().toString(), Values.toText(property.value()));
        }
        return source.edited(text);
    }
}

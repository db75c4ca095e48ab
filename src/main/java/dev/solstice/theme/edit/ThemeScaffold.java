package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.account.Actor;
import dev.solstice.config.BundledFiles;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Manifest;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.value.Texts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.yaml.snakeyaml.Yaml;

/** Starts new themes. */
@Service
public class ThemeScaffold {
    private final Themes themes;
    private final ThemeWriter writer;

    ThemeScaffold(Themes themes, ThemeWriter writer) {
        this.themes = themes;
        this.writer = writer;
    }

    /** A child theme gets only a manifest. Any other also gets a layout, a home page, error pages and a style sheet. */
    public Snapshot create(Actor actor, String name, @Nullable String parent) {
        Map<String, String> manifest = new LinkedHashMap<>();
        manifest.put("name", Texts.upperFirst(name.replace('-', ' ').replace('_', ' ')));
        manifest.put("description", "");
        manifest.put("author", "");
        Map<RelativePath, byte[]> files = new HashMap<>();
        if (parent == null) {
            files.putAll(BundledFiles.under("scaffold"));
        } else {
            manifest.put("parent", themes.require(parent).name());
        }
        files.put(
                new RelativePath(Manifest.YAML), new Yaml().dumpAsMap(manifest).getBytes(UTF_8));
        return writer.createTheme(actor, name, files);
    }
}

package dev.solstice.plugin;

import dev.solstice.config.BundledFiles;
import dev.solstice.script.runtime.Library;
import dev.solstice.template.SourceText;
import dev.solstice.template.YamlReader;
import dev.solstice.value.DotPath;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The installed plugins, read from their {@code plugin.yaml} files. */
public final class Plugins {
    private static final Pattern MANIFEST = Pattern.compile("([^/]+)/([^/]+)/plugin\\.yaml");

    /**
     * @param code {@code vendor.name}, from its folders
     * @param configuration the Spring configuration class that declares its beans
     */
    record Plugin(String code, String configuration) {}

    private final List<Plugin> all = new ArrayList<>();

    Plugins() {
        BundledFiles.under("plugins").forEach((path, bytes) -> {
            Matcher folders = MANIFEST.matcher(path.value());
            if (folders.matches()) {
                Object manifest =
                        YamlReader.read("plugins/" + path, SourceText.of(bytes).text());
                all.add(new Plugin(
                        folders.group(1) + "." + folders.group(2),
                        Values.toText(DotPath.get(manifest, "configuration", null))));
            }
        });
    }

    List<Plugin> all() {
        return List.copyOf(all);
    }

    /** The code can be in any letter case, and {@code RainLab.X} and {@code Winter.X} mean {@code Solstice.X}. */
    public boolean has(String code) {
        return all.stream()
                .anyMatch(plugin -> plugin.code()
                        .equalsIgnoreCase(Library.withOurVendor(code.strip()).replace('\\', '.')));
    }
}

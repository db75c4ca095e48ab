package dev.solstice.config;

import dev.solstice.script.runtime.Library;
import dev.solstice.template.SourceText;
import dev.solstice.template.YamlReader;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One version of a plugin: what its folder holds.
 *
 * @param folder {@code vendor/name}
 * @param files all but its jars, by their paths in the folder
 * @param root null for a plugin inside Solstice's own jar
 */
public record Plugin(
        String folder,
        PhpArray manifest,
        SortedMap<String, SourceText> files,
        List<Path> jars,
        @Nullable Path root) {
    public static final String MANIFEST = "plugin.yaml";

    /** Throws a {@link TemplateException} if the manifest is not valid YAML. */
    public static Plugin of(String folder, SortedMap<String, SourceText> files, List<Path> jars, @Nullable Path root) {
        return new Plugin(
                folder, new Plugin(folder, PhpArray.EMPTY, files, jars, root).yaml(MANIFEST), files, jars, root);
    }

    /** A code as a theme or a person may write it: in any letter case, and with {@code RainLab} or {@code Winter} for {@code Solstice}. */
    public static String codeOf(String name) {
        return Texts.lower(Library.withOurVendor(name.strip().replaceAll("[/\\\\]", ".")));
    }

    /** {@code vendor.name} */
    public String code() {
        return folder.replace('/', '.');
    }

    public String name() {
        return text("name").isBlank() ? code() : text("name");
    }

    public boolean isBundled() {
        return root == null;
    }

    /** A value of the manifest, or an empty string. */
    public String text(String key) {
        return manifest.get(key) instanceof PhpArray ? "" : Values.toText(manifest.get(key));
    }

    /** A list or a map of the manifest. */
    public PhpArray section(String key) {
        return Values.wrap(manifest.get(key));
    }

    /** The codes of the plugins that must run before it. */
    public List<String> requirements() {
        return section("require").values().stream()
                .map(name -> codeOf(Values.toText(name)))
                .toList();
    }

    /** The files below one of its folders, by their paths in that folder. */
    public SortedMap<String, SourceText> filesUnder(String inner) {
        SortedMap<String, SourceText> found = new TreeMap<>();
        files.subMap(inner + "/", inner + "0")
                .forEach((path, file) -> found.put(path.substring(inner.length() + 1), file));
        return found;
    }

    /** Empty if there is no such file. */
    public PhpArray yaml(String path) {
        SourceText file = files.get(path);
        return file == null ? PhpArray.EMPTY : Values.wrap(YamlReader.read(locate(path), file.text()));
    }

    /** How errors name one of its files. */
    public String locate(String path) {
        return "plugins/" + folder + "/" + path;
    }

    @Override
    public String toString() {
        return code();
    }
}

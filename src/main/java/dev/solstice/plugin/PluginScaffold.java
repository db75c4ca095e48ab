package dev.solstice.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.config.BundledFiles;
import dev.solstice.config.Plugin;
import dev.solstice.config.Refusal;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.YamlWriter;
import dev.solstice.value.Texts;
import dev.solstice.value.library.Slugs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.lang.model.SourceVersion;
import org.springframework.boot.SpringBootVersion;

/** Writes a new plugin's project, and new migrations for one. */
public final class PluginScaffold {
    private PluginScaffold() {}

    /** The project goes to {@code vendor/name} under the folder, and that place is returned. */
    public static Path create(String code, Path plugins) {
        String folder = Texts.lower(code).replace('.', '/');
        if (!PluginFolders.FOLDER.matcher(folder).matches()
                || !SourceVersion.isName(folder.replace('/', '.'))
                || folder.matches("(?:solstice|winter|rainlab|october|java)/.*")) {
            throw new Refusal(
                    "A plugin has a name such as Acme.Shop: your own vendor name and the plugin's, in letters and digits.");
        }
        Path root = plugins.resolve(folder);
        if (Files.exists(root)) {
            throw new Refusal(root + " exists already.");
        }
        String[] names = folder.split("/", -1);
        UnaryOperator<String> fill = text -> text.replace("__vendor__", names[0])
                .replace("__name__", names[1])
                .replace("__Vendor__", Texts.upperFirst(names[0]))
                .replace("__Name__", Texts.upperFirst(names[1]))
                .replace("__boot__", SpringBootVersion.getVersion());
        try {
            for (Map.Entry<RelativePath, byte[]> file :
                    BundledFiles.under("plugin-scaffold").entrySet()) {
                Path target = root.resolve(fill.apply(file.getKey().value()).replaceFirst("\\.txt$", ""));
                Files.createDirectories(target.getParent());
                Files.writeString(target, fill.apply(new String(file.getValue(), UTF_8)));
            }
            writeApi(Files.createDirectories(root.resolve("api")).resolve("solstice.jar"));
        } catch (IOException e) {
            throw Refusal.disk(root + " could not be written", e);
        }
        return root;
    }

    /** Solstice's own jar nests its classes, where no compiler finds them. */
    private static void writeApi(Path file) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String root : List.of("dev/solstice", "solstice")) {
                for (Map.Entry<RelativePath, byte[]> entry :
                        BundledFiles.under(root).entrySet()) {
                    jar.putNextEntry(new ZipEntry(root + "/" + entry.getKey()));
                    jar.write(entry.getValue());
                }
            }
        }
    }

    /** Adds a version to the changelog, with an empty migration and its down script. Gives the files. */
    public static List<Path> addMigration(String code, Path plugins, String title) {
        String folder = Plugin.codeOf(code).replace('.', '/');
        if (!PluginFolders.under(plugins).contains(folder)) {
            throw new Refusal("There is no plugin in plugins/" + folder + ".");
        }
        Path root = plugins.resolve(folder);
        Plugin plugin = PluginFolders.read(folder, root);
        String name = Slugs.ascii(Texts.lower(title))
                .replaceAll("[^a-z0-9]++", " ")
                .strip()
                .replace(' ', '_');
        if (name.isEmpty()) {
            throw new Refusal("A migration has a name such as add_price.");
        }
        String[] numbers = Changelog.of(plugin).version().split("\\.", -1);
        String version = numbers[0] + "." + numbers[1] + "." + (Integer.parseInt(numbers[2]) + 1);
        SourceText changelog = plugin.files().getOrDefault(Changelog.FILE, SourceText.of(""));
        Map<String, SourceText> files = new LinkedHashMap<>();
        files.put(
                "updates/V" + version + "__" + name + ".sql",
                SourceText.of("-- What version " + version + " changes in the database.\n"));
        files.put("updates/U" + version + "__" + name + ".sql", SourceText.of("-- What undoes that.\n"));
        files.put(
                Changelog.FILE,
                changelog.edited(
                        YamlWriter.set(changelog.editable(), version, Texts.upperFirst(name.replace('_', ' ')))));

        try {
            for (Map.Entry<String, SourceText> file : files.entrySet()) {
                Folder.at(root)
                        .write(new RelativePath(file.getKey()), file.getValue().bytes());
            }
        } catch (IOException e) {
            throw Refusal.disk(plugin.locate("updates") + " could not be written", e);
        }
        return files.keySet().stream().map(root::resolve).toList();
    }
}

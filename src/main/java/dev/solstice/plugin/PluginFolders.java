package dev.solstice.plugin;

import dev.solstice.config.BundledFiles;
import dev.solstice.config.Plugin;
import dev.solstice.config.Refusal;
import dev.solstice.storage.Folder;
import dev.solstice.template.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.springframework.util.function.SingletonSupplier;

/** Reads plugins from the jar and from the home's {@code plugins/}. */
final class PluginFolders {
    static final Pattern FOLDER = Pattern.compile("[a-z][a-z0-9]{0,23}/[a-z][a-z0-9]{0,23}");

    /** What a project has for its build. */
    private static final Pattern NOT_SHIPPED = Pattern.compile("(?:src|target|api|node_modules)(?:/.*)?|(?:.*/)?\\..*");

    /** What a system or a tool keeps beside the vendors' folders, often where only it may read. */
    private static final Pattern NO_VENDOR = Pattern.compile("\\..*|lost\\+found");

    private static final Pattern JAR = Pattern.compile("(?:lib/)?[^/]+\\.jar");

    private static final Supplier<List<Plugin>> BUNDLED = SingletonSupplier.of(PluginFolders::readBundled);

    private PluginFolders() {}

    static List<Plugin> bundled() {
        return BUNDLED.get();
    }

    /**
     * The folders that have a manifest, as {@code vendor/name}. One that cannot be looked into is among them, so that it
     * is reported as broken and not taken to be removed.
     */
    static List<String> under(Path plugins) {
        return list(plugins).stream()
                .filter(vendor ->
                        !NO_VENDOR.matcher(String.valueOf(vendor.getFileName())).matches())
                .flatMap(vendor -> list(vendor).stream())
                .filter(folder -> Files.isDirectory(folder) && !Files.notExists(folder.resolve(Plugin.MANIFEST)))
                .map(folder -> plugins.relativize(folder).toString().replace('\\', '/'))
                .sorted()
                .toList();
    }

    /** Like {@link Folder#list}, but a folder that cannot be read is a {@link Refusal}. */
    static List<Path> list(Path folder) {
        try {
            return Folder.list(folder);
        } catch (UncheckedIOException e) {
            throw new Refusal(Refusal.Reason.DISK, e.getMessage() + ".", e);
        }
    }

    /** Refuses a folder that cannot be read, and throws a {@link TemplateException} for YAML that is not valid. */
    static Plugin read(String folder, Path root) {
        if (!FOLDER.matcher(folder).matches()) {
            throw new Refusal(
                    "The two folders of a plugin are named with up to 24 lower-case letters and digits, as in acme/shop.");
        }
        SortedMap<String, SourceText> files = new TreeMap<>();
        List<Path> jars = new ArrayList<>();
        try {
            readInto(files, jars, root.toRealPath(), "");
        } catch (IOException e) {
            throw Refusal.disk("plugins/" + folder + " cannot be read", e);
        }
        Plugin plugin = Plugin.of(folder, files, jars, root);
        files.keySet().stream().filter(path -> path.endsWith(".yaml")).forEach(plugin::yaml);

        return plugin;
    }

    private static void readInto(Map<String, SourceText> files, List<Path> jars, Path folder, String prefix)
            throws IOException {
        for (Path file : list(folder).stream().sorted().toList()) {
            String path = prefix + file.getFileName();
            if (NOT_SHIPPED.matcher(path).matches()) {
                continue;
            }
            if (JAR.matcher(path).matches()) {
                requireJar(file, path);
                jars.add(file);
            } else if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                readInto(files, jars, file, path + "/");
            } else if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                files.put(path, SourceText.of(Files.readAllBytes(file)));
            }
        }
    }

    private static void requireJar(Path file, String path) throws IOException {
        try {
            new ZipFile(file.toFile()).close();
        } catch (ZipException e) {
            throw new Refusal(path + " is damaged, or is no jar.", e);
        }
    }

    private static List<Plugin> readBundled() {
        Map<String, SortedMap<String, SourceText>> byFolder = new TreeMap<>();
        BundledFiles.under("plugins").forEach((path, bytes) -> {
            String[] parts = path.value().split("/", 3);
            byFolder.computeIfAbsent(parts[0] + "/" + parts[1], folder -> new TreeMap<>())
                    .put(parts[2], SourceText.of(bytes));
        });
        return byFolder.entrySet().stream()
                .map(entry -> Plugin.of(entry.getKey(), entry.getValue(), List.of(), null))
                .toList();
    }
}

package dev.solstice.plugin;

import static java.util.Objects.requireNonNull;

import dev.solstice.config.Database;
import dev.solstice.config.Home;
import dev.solstice.config.Plugin;
import dev.solstice.config.Refusal;
import dev.solstice.storage.StagingFolder;
import dev.solstice.template.SourceText;
import dev.solstice.value.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * A copy of each version of a plugin that has run, under {@code storage/plugins}. Plugins run from there, so a version
 * can go on running while a newer one waits in {@code plugins/}, and a jar can be replaced under a running server.
 */
final class KeptVersions {
    private final Path root;

    KeptVersions(Home home) {
        this.root = home.root().resolve("storage/plugins");
    }

    /** It changes with any of the plugin's files. */
    static String hashOf(Plugin plugin) {
        StringBuilder hashes = new StringBuilder();
        plugin.files().forEach((path, file) -> hashes.append(path).append(file.hash()));
        for (Path jar : plugin.jars()) {
            try {
                hashes.append(Bytes.sha256(Files.readAllBytes(jar)));
            } catch (IOException e) {
                throw Refusal.disk(jar + " cannot be read", e);
            }
        }
        return Database.key(hashes).substring(0, 16);
    }

    Optional<Plugin> find(String folder, String version) {
        return copiesOf(folder, version).findFirst().map(copy -> PluginFolders.read(folder, copy));
    }

    Stream<Plugin> all() {
        return PluginFolders.list(root).stream()
                .flatMap(vendor -> PluginFolders.list(vendor).stream())
                .flatMap(folder -> PluginFolders.list(folder).stream()
                        .sorted()
                        .filter(copy -> !copy.getFileName().toString().startsWith("."))
                        .map(copy -> PluginFolders.read(
                                root.relativize(folder).toString().replace('\\', '/'), copy)));
    }

    /** Gives the copy, which takes the place of any other of that version. */
    Plugin keep(Plugin plugin) {
        String version = Changelog.of(plugin).version();
        Path copy = root.resolve(plugin.folder()).resolve(version + "-" + hashOf(plugin));
        try {
            if (!Files.isDirectory(copy)) {
                write(plugin, copy);
            }
            copiesOf(plugin.folder(), version)
                    .filter(other -> !other.equals(copy))
                    .forEach(other -> FileSystemUtils.deleteRecursively(other.toFile()));
        } catch (IOException e) {
            throw Refusal.disk("storage/plugins cannot be written", e);
        }
        return PluginFolders.read(plugin.folder(), copy);
    }

    private void write(Plugin plugin, Path copy) throws IOException {
        try (StagingFolder staging = StagingFolder.in(root.resolve(plugin.folder()))) {
            Path staged = staging.path();
            for (Map.Entry<String, SourceText> file : plugin.files().entrySet()) {
                Files.createDirectories(staged.resolve(file.getKey()).getParent());
                Files.write(staged.resolve(file.getKey()), file.getValue().bytes());
            }
            for (Path jar : plugin.jars()) {
                Path target = staged.resolve(
                        requireNonNull(plugin.root()).toRealPath().relativize(jar));
                Files.createDirectories(target.getParent());
                Files.copy(jar, target);
            }
            Files.move(staged, copy, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private Stream<Path> copiesOf(String folder, String version) {
        return PluginFolders.list(root.resolve(folder)).stream()
                .filter(copy -> copy.getFileName().toString().startsWith(version + "-"));
    }
}

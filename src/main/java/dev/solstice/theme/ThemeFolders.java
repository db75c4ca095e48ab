package dev.solstice.theme;

import static java.util.Objects.requireNonNull;

import dev.solstice.config.Refusal;
import dev.solstice.storage.Folder;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the themes' folders. What cannot be read is taken to be as it last was, and not to be gone. Not thread-safe. */
final class ThemeFolders {
    private static final Logger LOG = LoggerFactory.getLogger(ThemeFolders.class);

    private final List<Path> roots;
    private final Map<Path, Map<String, Folder>> lastSeen = new HashMap<>();
    private Map<Path, String> failures = new HashMap<>();

    ThemeFolders(List<Path> roots) {
        this.roots = roots;
    }

    /** By name. Throws a {@link Refusal} if one of the roots cannot be read, and never could. */
    Map<String, Folder> list() {
        Map<Path, String> logged = failures;
        failures = new HashMap<>();
        Map<String, Folder> all = new TreeMap<>();
        roots.forEach(root -> listRoot(root).forEach(all::putIfAbsent));
        failures.forEach((path, reason) -> {
            if (!logged.containsKey(path)) {
                LOG.error("{} cannot be read, so changes to it are not seen: {}", path, reason);
            }
        });
        return all;
    }

    private Map<String, Folder> listRoot(Path root) {
        Map<String, Folder> before = lastSeen.get(root);
        Map<String, Folder> found = new HashMap<>();
        try {
            for (Path entry : Folder.list(root)) {
                String name = String.valueOf(entry.getFileName());
                if (RelativePath.parse(name).isPresent()) {
                    open(entry, Optional.ofNullable(before).map(known -> known.get(name)))
                            .ifPresent(folder -> found.put(name, folder));
                }
            }
        } catch (UncheckedIOException e) {
            IOException cause = requireNonNull(e.getCause());
            if (before == null) {
                throw Refusal.disk("The themes in " + root + " cannot be read", cause);
            }
            failures.put(root, IoErrors.describe(cause));
            return before;
        }
        lastSeen.put(root, found);
        return found;
    }

    private Optional<Folder> open(Path entry, Optional<Folder> before) {
        try {
            boolean isFolder =
                    Files.readAttributes(entry, BasicFileAttributes.class).isDirectory();
            return isFolder ? Optional.of(Folder.at(entry)) : Optional.empty();
        } catch (NoSuchFileException removedMeanwhile) {
            return Optional.empty();
        } catch (IOException e) {
            failures.put(entry, IoErrors.describe(e));
            return before;
        }
    }
}

package dev.solstice.theme;

import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The installed themes. A theme is read when first asked for, and what it returns is at most a moment old. */
@Service
public class Themes {
    private static final Duration LISTING_LIFE = Duration.ofMillis(150);

    private final SolsticeProperties properties;
    private final SourceReader reader;
    private final FolderEvents events;
    private final Map<String, LayerScanner> scanners = new HashMap<>();
    private final Map<String, Snapshot> snapshots = new HashMap<>();
    private Map<String, Folder> folders = Map.of();
    private long listedUntil = System.nanoTime();

    Themes(SolsticeProperties properties, SourceReader reader, FolderEvents events) {
        this.properties = properties;
        this.reader = reader;
        this.events = events;
    }

    public Optional<Snapshot> find(String name) {
        return find(name, false);
    }

    /** Like {@link #find(String)}, but looks at the disk whether or not it is time to. */
    public Optional<Snapshot> reload(String name) {
        return find(name, true);
    }

    /** Like {@link #reload}, for a name that a user gave. */
    public Snapshot require(String name) {
        return reload(name).orElseThrow(() -> {
            String suggestion = Suggestions.didYouMean(name, names());
            return new Refusal("There is no theme \"" + name + "\"" + (suggestion.isEmpty() ? "." : suggestion));
        });
    }

    /** In alphabetical order, broken ones included. */
    public List<Snapshot> all() {
        return names().stream().flatMap(name -> find(name).stream()).toList();
    }

    private synchronized List<String> names() {
        list();
        return List.copyOf(folders.keySet());
    }

    private synchronized Optional<Snapshot> find(String name, boolean rescan) {
        if (rescan || System.nanoTime() - listedUntil >= 0) {
            list();
        }
        Map<String, @Nullable Layer> layers = new HashMap<>();
        Function<String, @Nullable Layer> layerOf = theme -> layers.computeIfAbsent(theme, key -> layer(key, rescan));
        Layer top = layerOf.apply(name);
        if (top == null) {
            return Optional.empty();
        }
        LayerStack stack = LayerStack.of(top, properties.fallbackTheme(), layerOf);
        return Optional.of(snapshots.compute(
                name, (key, known) -> known != null && known.stack().equals(stack) ? known : new Snapshot(stack)));
    }

    private @Nullable Layer layer(String name, boolean rescan) {
        Folder folder = folders.get(name);
        return folder == null
                ? null
                : scanners.computeIfAbsent(name, key -> new LayerScanner(name, folder, reader, events))
                        .current(rescan);
    }

    /** Lists the theme folders, and forgets any theme whose folder has gone or been swapped for another. */
    private void list() {
        Map<String, Folder> found = new TreeMap<>();
        for (Path root : properties.themeFolders()) {
            for (Path entry : Folder.list(root)) {
                RelativePath.parse(String.valueOf(entry.getFileName()))
                        .ifPresent(name -> open(entry).ifPresent(folder -> found.putIfAbsent(name.value(), folder)));
            }
        }
        folders = found;
        scanners.entrySet().removeIf(scanner -> !scanner.getValue().folder().equals(found.get(scanner.getKey())));
        snapshots.keySet().retainAll(found.keySet());
        listedUntil = System.nanoTime() + LISTING_LIFE.toNanos();
    }

    private static Optional<Folder> open(Path entry) {
        try {
            return Files.isDirectory(entry) ? Optional.of(Folder.at(entry)) : Optional.empty();
        } catch (IOException goneMeanwhile) {
            return Optional.empty();
        }
    }
}

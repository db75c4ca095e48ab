package dev.solstice.theme;

import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.config.StoredSettings;
import dev.solstice.storage.Batch;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.Suggestions;
import dev.solstice.value.PhpArray;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.stereotype.Service;

/** The installed themes, each as its latest snapshot. */
@Service
@EnableConfigurationProperties(EncodingProperties.class)
public class Themes {
    private static final Duration LISTING_LIFE = Duration.ofMillis(150);

    private final SolsticeProperties properties;
    private final SourceReader reader;
    private final FolderEvents events;
    private final StoredFiles stored;
    private final StoredSettings settings;
    private final ThemeFolders themeFolders;
    private final @Nullable Charset siteCodePage;
    private final Map<String, LayerScanner> scanners = new HashMap<>();
    private final Map<String, Layer> layers = new HashMap<>();
    private final Map<String, Snapshot> snapshots = new HashMap<>();

    /** The last version of each theme's manifest that worked. It stands in while the current one is at fault. */
    private final Map<String, Manifest> lastGood = new HashMap<>();

    /** What requests have asked for since anything last changed. It is read without the lock, and written with it. */
    private final Map<String, Snapshot> served = new ConcurrentHashMap<>();

    /** The folders that those are made of. */
    private final Set<String> watched = new HashSet<>();

    private List<Long> databaseSeen = List.of();
    private Map<String, Folder> folders = Map.of();
    private long listedUntil = System.nanoTime();

    Themes(
            SolsticeProperties properties,
            SourceReader reader,
            FolderEvents events,
            StoredFiles stored,
            StoredSettings settings,
            EncodingProperties encoding) {
        this.settings = settings;
        this.properties = properties;
        this.reader = reader;
        this.events = events;
        this.stored = stored;
        this.siteCodePage = encoding.codePage().orElse(null);
        this.themeFolders = new ThemeFolders(properties.themeFolders());
        followDatabase();
    }

    /** The name under which a theme's settings are stored. */
    public static String settingsOf(String theme) {
        return "theme." + theme;
    }

    /** For visitors. Unless something has changed, it takes no lock and touches no disk. */
    public Optional<Snapshot> served(String name) {
        Snapshot known = served.get(name);
        return known != null ? Optional.of(known) : serve(name);
    }

    /** Like {@link #served(String)}, but the snapshot that the request is being answered from stands for its theme. */
    public Optional<Snapshot> served(String name, @Nullable Snapshot shown) {
        return shown != null && shown.name().equals(name) ? Optional.of(shown) : served(name);
    }

    private synchronized Optional<Snapshot> serve(String name) {
        Optional<Snapshot> theme = find(name);
        theme.ifPresent(found -> {
            served.put(name, found);
            found.layerNames().stream().filter(folders::containsKey).forEach(watched::add);
        });
        return theme;
    }

    /** Notices changes on disk to the themes that are being served. */
    synchronized void checkServed() {
        List.copyOf(watched).forEach(name -> layer(name, false));
    }

    /** Looks at some of a theme's files again, and tells whether it was out of date. */
    public synchronized boolean recheck(String name, List<RelativePath> paths) {
        Layer before = layers.get(name);
        Optional.ofNullable(scanners.get(name)).ifPresent(scanner -> scanner.suspect(paths));
        return before != null && !before.equals(layer(name, false));
    }

    /** Like {@link #require}, for a theme that is to be served. */
    public Snapshot requireWhole(String name) {
        Snapshot theme = require(name);
        if (!theme.problems().isEmpty()) {
            throw new Refusal("The theme " + name + " is broken, so it was not activated. "
                    + theme.problems().get(0));
        }
        return theme;
    }

    /** At most a moment old. It does not ask the database. */
    public Optional<Snapshot> find(String name) {
        return load(name, false);
    }

    /** Like {@link #find(String)}, but looks at the disk and the database whether or not it is time to. */
    public Optional<Snapshot> reload(String name) {
        followDatabase();
        return load(name, true);
    }

    /** Like {@link #reload}, for a name that a user gave. */
    public Snapshot require(String name) {
        return reload(name).orElseThrow(() -> missing(name));
    }

    /** Like {@link #require}, with the theme's rows on top even while database templates are off. */
    public Snapshot requireWithRows(String name) {
        stored.refresh();
        synchronized (this) {
            list();
            Layer own = layer(name, true);
            if (own == null && stored.of(name).isEmpty()) {
                throw missing(name);
            }
            return new Snapshot(
                    over(newLayer(
                            name,
                            folders.get(name),
                            own == null ? FolderContents.NONE : own.disk,
                            stored.of(name),
                            List.of())),
                    settings.get(settingsOf(name)));
        }
    }

    /** The theme as the author of these drafts previews it. */
    public synchronized Snapshot withDrafts(Snapshot theme, List<ThemeFile> drafts) {
        Layer own = theme.stack().layers().get(0);
        List<ThemeFile> all =
                Stream.concat(own.drafts.stream(), drafts.stream()).toList();
        return new Snapshot(over(newLayer(own.theme, own.folder, own.disk, own.rows, all)), theme.saved())
                .asPreviewOf(theme);
    }

    /** Reads content that is kept apart from a theme, such as a draft or a revision, as the theme would read it. */
    public UnaryOperator<SourceText> decoderOf(String name) {
        return find(name).<UnaryOperator<SourceText>>map(theme -> theme::decode).orElse(UnaryOperator.identity());
    }

    /** In alphabetical order, broken ones included. */
    public List<Snapshot> all() {
        followDatabase();
        return names().stream().flatMap(name -> find(name).stream()).toList();
    }

    public synchronized List<Folder> folders() {
        list();
        return List.copyOf(folders.values());
    }

    /** Empty for a theme that exists only in the database. */
    public synchronized Optional<Folder> folderOf(String name) {
        list();
        return Optional.ofNullable(folders.get(name));
    }

    /** No folder is scanned meanwhile, so no snapshot holds only a part of the batch. */
    public synchronized void commit(Batch batch) throws IOException {
        batch.commit();
    }

    public synchronized void recover(Folder folder) throws IOException {
        Batch.recover(folder);
    }

    final void followDatabase() {
        settings.refresh();
        if (properties.databaseTemplates()) {
            stored.refresh();
        }
        List<Long> seen = List.of(settings.changes(), stored.tick());
        synchronized (this) {
            if (!seen.equals(databaseSeen)) {
                databaseSeen = seen;
                forgetServed();
            }
        }
    }

    private void forgetServed() {
        served.clear();
        watched.clear();
    }

    private Refusal missing(String name) {
        String suggestion = Suggestions.didYouMean(name, names());
        return new Refusal(
                Refusal.Reason.NOT_FOUND,
                "There is no theme \"" + name + "\"" + (suggestion.isEmpty() ? "." : suggestion));
    }

    public synchronized List<String> names() {
        list();
        return Stream.concat(
                        folders.keySet().stream(),
                        properties.databaseTemplates() ? stored.themes().stream() : Stream.empty())
                .distinct()
                .sorted()
                .toList();
    }

    private synchronized Optional<Snapshot> load(String name, boolean rescan) {
        if (rescan || System.nanoTime() - listedUntil >= 0) {
            list();
        }
        Map<String, @Nullable Layer> seen = new HashMap<>();
        Function<String, @Nullable Layer> layerOf = theme -> seen.computeIfAbsent(theme, key -> layer(key, rescan));
        Layer top = layerOf.apply(name);
        if (top == null) {
            return Optional.empty();
        }
        LayerStack stack = new LayerStackBuilder(layerOf, lastGood).build(top, properties.fallbackTheme());
        stack.sound().stream()
                .filter(layer -> !layer.manifest.values().isEmpty())
                .forEach(layer -> lastGood.put(layer.theme, layer.manifest));
        PhpArray saved = settings.get(settingsOf(name));
        return Optional.of(snapshots.compute(
                name,
                (key, known) -> known != null
                                && known.stack().equals(stack)
                                && known.saved().equals(saved)
                        ? known
                        : new Snapshot(stack, saved)));
    }

    private LayerStack over(Layer top) {
        return new LayerStackBuilder(name -> name.equals(top.theme) ? top : layer(name, false), lastGood)
                .build(top, properties.fallbackTheme());
    }

    private Layer newLayer(
            String name,
            @Nullable Folder folder,
            FolderContents disk,
            Map<String, StoredFile> rows,
            List<ThemeFile> drafts) {
        return new Layer(name, folder, disk, rows, drafts, lastGood.get(name), siteCodePage);
    }

    @SuppressWarnings("ReferenceEquality") // Each source keeps its map until something in it changes.
    private @Nullable Layer layer(String name, boolean rescan) {
        Folder folder = folders.get(name);
        Map<String, StoredFile> rows = properties.databaseTemplates() ? stored.of(name) : Map.of();
        if (folder == null && rows.isEmpty()) {
            return null;
        }
        FolderContents disk = folder == null
                ? FolderContents.NONE
                : scanners.computeIfAbsent(name, key -> new LayerScanner(name, folder, reader, events))
                        .current(rescan);
        Layer known = layers.get(name);
        if (known != null && known.disk == disk && known.rows == rows && Objects.equals(known.folder, folder)) {
            return known;
        }
        if (known != null) {
            forgetServed();
        }
        Layer changed = newLayer(name, folder, disk, rows, List.of());
        layers.put(name, changed);
        return changed;
    }

    private void list() {
        Map<String, Folder> found = themeFolders.list();
        if (!found.equals(folders)) {
            forgetServed();
        }
        folders = found;
        scanners.entrySet().removeIf(scanner -> !scanner.getValue().folder().equals(found.get(scanner.getKey())));
        layers.keySet()
                .removeIf(name -> !found.containsKey(name) && !stored.themes().contains(name));
        snapshots.keySet().retainAll(layers.keySet());
        lastGood.keySet().retainAll(layers.keySet());
        listedUntil = System.nanoTime() + LISTING_LIFE.toNanos();
    }
}

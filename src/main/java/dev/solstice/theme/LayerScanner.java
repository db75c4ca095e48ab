package dev.solstice.theme;

import static java.util.Objects.requireNonNull;

import dev.solstice.storage.CaseCollisions;
import dev.solstice.storage.Folder;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a layer in step with its folder. Events alone would miss network and container mounts, and polling alone would
 * be costly for a large theme. So it scans after any event, and otherwise as often as a small share of one core allows.
 * In a large theme, it looks only at the files that events name until the next such scan. Not thread-safe.
 */
final class LayerScanner {
    private static final Logger LOG = LoggerFactory.getLogger(LayerScanner.class);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(300);
    private static final int PAUSE_PER_SCAN_TIME = 100;
    private static final int LARGE = 2000;
    private static final String SKIPPED = "node_modules";

    /** File times are coarse, so a file this new could change again without its stamp changing. */
    private static final Duration SETTLING_TIME = Duration.ofSeconds(2);

    /** The status-change time is there because copying tools set the modification time back. */
    private record Stamp(
            long size,
            long modified,
            long statusChanged,
            @Nullable Object identity) {}

    private record Seen(Stamp stamp, ThemeFile file) {}

    private final String theme;
    private final Folder folder;
    private final SourceReader reader;
    private final FolderEvents events;
    private final Map<String, Seen> stamps = new HashMap<>();
    private final Set<String> folders = new HashSet<>();
    private FolderContents known = FolderContents.NONE;
    private Set<String> failing = Set.of();
    private final Set<RelativePath> suspects = new HashSet<>();
    private boolean scanned;
    private boolean allSuspect = true;
    private long nextScan;
    private boolean fullyWatched;

    LayerScanner(String theme, Folder folder, SourceReader reader, FolderEvents events) {
        this.theme = theme;
        this.folder = folder;
        this.reader = reader;
        this.events = events;
    }

    Folder folder() {
        return folder;
    }

    /** The next look includes these files, whether or not an event has come for them yet. */
    void suspect(Collection<RelativePath> paths) {
        suspects.addAll(paths);
    }

    /** The same object until something changes. */
    FolderContents current(boolean rescan) {
        events.deliver();
        long start = System.nanoTime();
        boolean large = fullyWatched && known.files().size() > LARGE;
        if (allSuspect || start - nextScan >= 0 || (large ? !scanSuspects() : rescan || !suspects.isEmpty())) {
            scan();
            long end = System.nanoTime();
            // The first scan reads every file, and says little about the cost of the next.
            nextScan = end
                    + Math.max(
                            SHORTEST_PAUSE.toNanos(),
                            fullyWatched && scanned ? (end - start) * PAUSE_PER_SCAN_TIME : 0);
            scanned = true;
        }
        suspects.clear();
        allSuspect = false;
        return known;
    }

    private void scan() {
        Map<String, ThemeFile> files = new HashMap<>();
        Map<String, IOException> failures = new TreeMap<>();
        fullyWatched = true;
        folder.walk(
                path -> path.value().equals(SKIPPED),
                this::watch,
                (path, real, attributes) -> files.put(path.value(), read(path, real, attributes)),
                failures::put);
        List<Problem> unreadable = new ArrayList<>();
        failures.forEach((path, failure) -> keepOrReport(path, failure, files).ifPresent(unreadable::add));
        failing = failures.keySet();
        stamps.keySet().retainAll(files.keySet());
        take(files, unreadable);
    }

    /** What cannot be read has not been deleted, so its files stay as they were. If none are known, that is a problem. */
    private Optional<Problem> keepOrReport(String path, IOException failure, Map<String, ThemeFile> files) {
        String reason = IoErrors.describe(failure);
        if (!failing.contains(path)) {
            LOG.error(
                    "{} cannot be read, so changes to it are not seen: {}",
                    folder.root().resolve(path),
                    reason);
        }
        List<ThemeFile> kept = known.files().values().stream()
                .filter(file -> path.isEmpty()
                        || file.path().isIn(path)
                        || file.path().value().equals(path))
                .toList();
        kept.forEach(file -> files.put(file.path().value(), file));
        String name = path.isEmpty() ? FolderContents.TOP : path;
        return kept.isEmpty() && FolderContents.isPartOfTheme(name)
                ? Optional.of(new Problem(name, 1, "it cannot be read: " + reason))
                : Optional.empty();
    }

    /** False if one of them is or was a folder, which takes a whole scan. */
    private boolean scanSuspects() {
        if (suspects.isEmpty()) {
            return true;
        }
        if (hasTwoSpellings(suspects)) {
            return false;
        }
        Map<String, ThemeFile> files = new HashMap<>(known.files());
        for (RelativePath suspect : suspects) {
            boolean wasFile = files.remove(suspect.value()) != null;
            if (!folder.visit(
                            suspect, (path, real, attributes) -> files.put(path.value(), read(path, real, attributes)))
                    || (!wasFile && folders.contains(suspect + "/"))) {
                return false;
            }
        }
        take(files, known.unreadable());
        return true;
    }

    /** After a rename that changed only the case, some disks find the file by both names. Only a listing tells which it has. */
    private static boolean hasTwoSpellings(Collection<RelativePath> paths) {
        CaseCollisions seen = new CaseCollisions(List.of());
        for (RelativePath path : paths) {
            if (seen.contains(path)) {
                return true;
            }
            seen.add(path);
        }
        return false;
    }

    private void take(Map<String, ThemeFile> files, List<Problem> unreadable) {
        FolderContents found = new FolderContents(Collections.unmodifiableMap(files), unreadable);
        known = found.equals(known) ? known : found;
    }

    private void watch(String prefix, Path directory) {
        folders.add(prefix);
        fullyWatched &= events.watch(directory, theme + "/" + prefix, name -> {
            allSuspect |= name == null || suspects.size() > LARGE;
            RelativePath.parse(prefix + name).filter(path -> !allSuspect).ifPresent(suspects::add);
        });
    }

    private ThemeFile read(RelativePath path, Path real, BasicFileAttributes attributes) {
        Stamp stamp = new Stamp(
                attributes.size(),
                attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS),
                statusChanged(real, attributes).to(TimeUnit.NANOSECONDS),
                attributes.fileKey());
        if (!SourceFile.isSource(path)) {
            return new Asset(
                    theme,
                    path,
                    ThemeFile.Origin.DISK,
                    new Asset.InFolder(folder),
                    attributes.size(),
                    stamp.toString());
        }
        ThemeFile before = known.files().get(path.value());
        Seen seen = stamps.remove(path.value());
        boolean settled = Instant.EPOCH
                .plusNanos(stamp.statusChanged())
                .isBefore(Instant.now().minus(SETTLING_TIME));
        ThemeFile file = seen != null && seen.stamp().equals(stamp)
                ? seen.file()
                : keepIfSame(before, reader.read(theme, path, real, attributes));
        if (settled) {
            stamps.put(path.value(), new Seen(stamp, file));
        }
        return file;
    }

    /** The known file has its parsed form, which is worth keeping. */
    private static ThemeFile keepIfSame(@Nullable ThemeFile known, SourceFile read) {
        boolean same = known instanceof SourceFile file
                && file.source().equals(read.source())
                && file.unreadable().equals(read.unreadable());
        return same ? requireNonNull(known) : read;
    }

    private static FileTime statusChanged(Path file, BasicFileAttributes attributes) {
        try {
            return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                    ? (FileTime) Files.getAttribute(file, "unix:ctime")
                    : attributes.lastModifiedTime();
        } catch (IOException goneMeanwhile) {
            return FileTime.from(Instant.now());
        }
    }
}

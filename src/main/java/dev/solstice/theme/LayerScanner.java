package dev.solstice.theme;

import static java.util.Objects.requireNonNull;

import dev.solstice.storage.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a layer in step with its folder. Events alone would miss network and container mounts, and polling alone would
 * be costly for a large theme. So it scans after any event, and otherwise as often as a small share of one core allows.
 * Not thread-safe.
 */
final class LayerScanner {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(300);
    private static final int PAUSE_PER_SCAN_TIME = 25;

    /** File times are coarse, so a file this new could change again without its stamp changing. */
    private static final Duration SETTLING_TIME = Duration.ofSeconds(2);

    /** The status-change time is there because copying tools set the modification time back. */
    private record Stamp(
            long size,
            FileTime modified,
            FileTime statusChanged,
            @Nullable Object identity) {}

    private final String theme;
    private final Folder folder;
    private final SourceReader reader;
    private final FolderEvents events;
    private Map<String, Stamp> stamps = Map.of();
    private Map<String, ThemeFile> known = Map.of();
    private long eventsSeen = -1;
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

    Map<String, ThemeFile> current(boolean rescan) {
        long eventCount = events.count();
        long start = System.nanoTime();
        if (rescan || eventCount != eventsSeen || start - nextScan >= 0) {
            boolean first = eventsSeen < 0;
            eventsSeen = eventCount;
            scan();
            long end = System.nanoTime();
            // The first scan reads every file, and says little about the cost of the next.
            nextScan = end
                    + Math.max(
                            SHORTEST_PAUSE.toNanos(), fullyWatched && !first ? (end - start) * PAUSE_PER_SCAN_TIME : 0);
        }
        return known;
    }

    private void scan() {
        Instant settled = Instant.now().minus(SETTLING_TIME);
        Map<String, ThemeFile> files = new HashMap<>();
        Map<String, Stamp> settledStamps = new HashMap<>();
        fullyWatched = true;
        folder.walk(
                path -> path.value().equals("node_modules"),
                directory -> fullyWatched &= events.watch(directory),
                (path, real, attributes) -> {
                    Stamp stamp = new Stamp(
                            attributes.size(),
                            attributes.lastModifiedTime(),
                            statusChanged(real, attributes),
                            attributes.fileKey());
                    if (!SourceFile.isSource(path)) {
                        files.put(
                                path.value(),
                                new Asset(
                                        theme,
                                        path,
                                        ThemeFile.Origin.DISK,
                                        new Asset.InFolder(folder),
                                        attributes.size(),
                                        stamp.toString()));
                        return;
                    }
                    ThemeFile before = known.get(path.value());
                    boolean unchanged = before != null && stamp.equals(stamps.get(path.value()));
                    files.put(
                            path.value(),
                            unchanged
                                    ? requireNonNull(before)
                                    : keepIfSame(before, reader.read(theme, path, real, attributes)));
                    if (stamp.statusChanged().toInstant().isBefore(settled)) {
                        settledStamps.put(path.value(), stamp);
                    }
                });
        stamps = settledStamps;
        if (!files.equals(known)) {
            known = Map.copyOf(files);
        }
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

package dev.solstice.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.value.Bytes;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * Files that are costly to make and can be made again. Each has a name, and only its latest version is kept. Past the
 * cache's size, the files that were used longest ago are removed, so ask for a file each time and do not keep its path.
 *
 * <p>Threads and processes may share a cache. Each name has a folder, whose modification time is that of its last use.
 */
public final class DiskCache {
    @FunctionalInterface
    public interface Maker {
        byte[] make() throws IOException;
    }

    private static final Logger LOG = LoggerFactory.getLogger(DiskCache.class);

    private static final long DEFAULT_SIZE = 1L << 30;
    private static final Duration MAX_IDLE = Duration.ofDays(30);
    /** A use is noted on the disk at most this often. */
    private static final Duration USE_PRECISION = Duration.ofSeconds(30);
    /** A file that was used this recently may be about to be opened, so it stays whatever the cache's size. */
    private static final Duration MIN_IDLE = USE_PRECISION.multipliedBy(2);
    /** What a name's folder and the rounding of its file take on a usual disk. */
    private static final long ENTRY_OVERHEAD = 8 << 10;

    private record Entry(File folder, long lastUsed, long size) {}

    private final Path root;
    private final long maxSize;
    private final AtomicLong writableUntilSweep = new AtomicLong();
    private final Cache<String, Object> locks =
            Caffeine.newBuilder().weakValues().build();

    /** A cache of up to 1 GB. */
    public DiskCache(Path root) {
        this(root, DEFAULT_SIZE);
    }

    /** The size is in bytes. */
    public DiskCache(Path root, long maxSize) {
        this.root = root;
        this.maxSize = maxSize;
    }

    /** Of several callers that want a missing file, one makes it and the others wait. */
    public Path get(String name, String version, Maker maker) throws IOException {
        Path folder = root.resolve(digest(name));
        Path file = folder.resolve(digest(version));
        noteUse(folder.toFile());
        if (Files.exists(file)) {
            return file;
        }
        synchronized (locks.get(name, unused -> new Object())) {
            if (Files.exists(file)) {
                return file;
            }
            byte[] content = maker.make();
            replace(folder, file, content);
            writableUntilSweep.addAndGet(-(content.length + ENTRY_OVERHEAD));
        }
        if (writableUntilSweep.get() < 0) {
            sweep();
        }
        return file;
    }

    /**
     * Removes what has not been used for 30 days, and what passes the cache's size. This also happens by itself at the
     * first write, and whenever a tenth of that size has been written. A failure is only logged.
     */
    public void sweep() {
        long headroom = maxSize / 10;
        writableUntilSweep.set(headroom);
        try {
            long total = headroom;
            for (Entry entry : latestFirst()) {
                total += entry.size();
                if (isIdle(entry.folder(), total > maxSize ? MIN_IDLE : MAX_IDLE)) {
                    FileSystemUtils.deleteRecursively(entry.folder());
                }
            }
        } catch (UncheckedIOException e) {
            LOG.warn("A cache cannot be trimmed: {}", e.getMessage());
        }
    }

    private List<Entry> latestFirst() {
        return Folder.list(root).stream()
                .map(folder -> new Entry(folder.toFile(), folder.toFile().lastModified(), sizeOf(folder)))
                .sorted(Comparator.comparingLong(Entry::lastUsed).reversed())
                .toList();
    }

    private static long sizeOf(Path folder) {
        return ENTRY_OVERHEAD
                + Folder.list(folder).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum();
    }

    /** This does nothing if there is no such folder yet. */
    private static void noteUse(File folder) {
        if (isIdle(folder, USE_PRECISION)) {
            folder.setLastModified(System.currentTimeMillis());
        }
    }

    private static boolean isIdle(File folder, Duration time) {
        return System.currentTimeMillis() - folder.lastModified() > time.toMillis();
    }

    private static void replace(Path folder, Path file, byte[] content) throws IOException {
        Folder.at(Files.createDirectories(folder)).write(new RelativePath(String.valueOf(file.getFileName())), content);
        try {
            for (Path other : Folder.list(folder)) {
                // A temporary file is one that another process is writing.
                if (!other.equals(file) && !Leftovers.isTemporary(other)) {
                    Files.deleteIfExists(other);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String digest(String text) {
        return Bytes.sha256(text.getBytes(UTF_8)).substring(0, 32);
    }
}

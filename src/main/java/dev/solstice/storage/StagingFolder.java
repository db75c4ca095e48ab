package dev.solstice.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.util.FileSystemUtils;

/**
 * A hidden folder in which something is put together before it is moved into place. Closing it deletes what is left.
 *
 * <pre>{@code
 * try (StagingFolder staging = StagingFolder.in(exports)) {
 *     Path zip = Files.write(staging.path().resolve("site.zip"), bytes);
 *     Files.move(zip, exports.resolve("site.zip"), StandardCopyOption.ATOMIC_MOVE);
 * }
 * }</pre>
 *
 * <p>Its process locks a file beside it, from before the folder exists until after it is gone. The system releases that
 * lock when a process is killed, which is how {@link Leftovers} tells an abandoned folder from one in use.
 */
public final class StagingFolder implements Closeable {
    static final String PREFIX = ".solstice-staging-";
    static final String LOCK_SUFFIX = ".lock";

    /** The folders of this process. It must not test their locks, because closing a file releases all its locks on it. */
    private static final Set<String> OWN_NAMES = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    private StagingFolder(Path path) throws IOException {
        this.path = path;
        OWN_NAMES.add(nameOf(path));
        try {
            this.lock = openLock(path);
        } catch (IOException e) {
            OWN_NAMES.remove(nameOf(path));
            throw e;
        }
    }

    /** Makes a new one in the parent folder, after removing those that killed processes left there. */
    public static StagingFolder in(Path parent) throws IOException {
        Leftovers.removeFrom(Files.createDirectories(parent));
        StagingFolder staging = new StagingFolder(parent.resolve(PREFIX + UUID.randomUUID()));
        try {
            staging.lock.lock();
            if (Files.exists(lockFileOf(staging.path))) {
                Files.createDirectory(staging.path);
                return staging;
            }
        } catch (IOException e) {
            staging.close();
            throw e;
        }
        // Another process found the lock file in the moment before it was locked, and removed it.
        staging.close();
        return in(parent);
    }

    /** The folder, which may itself be moved into place. */
    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            delete(path);
        } finally {
            OWN_NAMES.remove(nameOf(path));
        }
    }

    /** Deletes a staging folder and its lock file, unless a running process is using them. */
    static synchronized void deleteIfAbandoned(Path folder) throws IOException {
        if (OWN_NAMES.contains(nameOf(folder))) {
            return;
        }
        try (FileChannel lock = openLock(folder)) {
            if (lock.tryLock() != null) {
                delete(folder);
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        FileSystemUtils.deleteRecursively(folder);
        Files.deleteIfExists(lockFileOf(folder));
    }

    private static FileChannel openLock(Path folder) throws IOException {
        return FileChannel.open(lockFileOf(folder), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static Path lockFileOf(Path folder) {
        return folder.resolveSibling(nameOf(folder) + LOCK_SUFFIX);
    }

    private static String nameOf(Path folder) {
        return String.valueOf(folder.getFileName());
    }
}

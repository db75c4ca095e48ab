package dev.solstice.storage;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder that nothing leads out of. Every access checks the real path, so a symbolic link is followed only while it
 * stays inside and away from hidden files. The folder itself may be reached through a link.
 *
 * @param root the real path
 * @param identity tells this folder from another that is later moved to the same place
 */
public record Folder(Path root, @Nullable Object identity) {
    @FunctionalInterface
    public interface Visitor {
        void file(RelativePath path, Path real, BasicFileAttributes attributes);
    }

    public static Folder at(Path path) throws IOException {
        Path real = path.toRealPath();
        return new Folder(
                real, Files.readAttributes(real, BasicFileAttributes.class).fileKey());
    }

    /** The real path of a file that exists. */
    public Path existing(RelativePath path) throws IOException {
        return confine(resolve(path).toRealPath(), path);
    }

    /**
     * Replaces or creates a file, with any folders it needs. Readers see all of the old content or all of the new, and
     * when this returns the new content has reached the disk.
     */
    public void write(RelativePath path, byte[] content) throws IOException {
        Path target = writable(path);
        Path temporary = target.resolveSibling(".solstice-" + UUID.randomUUID() + ".tmp");
        try {
            stage(temporary, content, target);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            syncFolderOf(target);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** The real path for a file, with its folders made, if it can be replaced. */
    public Path writable(RelativePath path) throws IOException {
        Path target = vacancy(path);
        if (Files.isDirectory(target)) {
            throw new FileAlreadyExistsException(path.value());
        }
        for (Path needed : Files.exists(target)
                ? List.of(target, requireNonNull(target.getParent()))
                : List.of(requireNonNull(target.getParent()))) {
            needed.getFileSystem().provider().checkAccess(needed, AccessMode.WRITE);
        }
        return target;
    }

    /** Writes a new file through to the disk, with the permissions of the one that it is to replace. */
    void stage(Path temporary, byte[] content, Path target) throws IOException {
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Channels.newOutputStream(channel).write(content);
            channel.force(true);
        }
        if (Files.exists(target) && isPosix()) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
    }

    /** Puts a staged file in its place in one step. */
    void install(Path staged, RelativePath path) throws IOException {
        Path target = vacancy(path);
        try {
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
            syncFolderOf(target);
        } catch (AtomicMoveNotSupportedException onAnotherVolume) {
            write(path, Files.readAllBytes(staged));
        }
    }

    /** Deletes the file that is spelled exactly so. On a disk that ignores case, one of another spelling stays. */
    public void delete(RelativePath path) throws IOException {
        Path entry = entry(path);
        if (namesIn(requireNonNull(entry.getParent())).contains(path.fileName())) {
            Files.deleteIfExists(entry);
        }
        syncFolderOf(entry);
    }

    /**
     * The file or folder on the disk that this path, or one of its folders, is another spelling of. Ask before making a
     * path: see {@link CaseCollisions}.
     */
    public Optional<RelativePath> caseCollision(RelativePath path) throws IOException {
        String prefix = "";
        for (String wanted : path.value().split("/", -1)) {
            List<String> names = namesIn(
                    requireNonNull(resolve(new RelativePath(prefix + wanted)).getParent()));
            if (!names.contains(wanted)) {
                return names.stream()
                        .filter(name -> CaseCollisions.sameName(name, wanted))
                        .findFirst()
                        .map(prefix::concat)
                        .flatMap(RelativePath::parse);
            }
            prefix += wanted + "/";
        }
        return Optional.empty();
    }

    /**
     * Visits every file but hidden ones and those in {@code skipped} folders.
     *
     * @throws UncheckedIOException if a folder or an entry cannot be read
     */
    public void walk(Predicate<RelativePath> skipped, BiConsumer<String, Path> onFolder, Visitor visitor) {
        walk(skipped, onFolder, visitor, (path, failure) -> {
            throw unreadable(root.resolve(path), failure);
        });
    }

    /** Walks on after a folder or an entry that cannot be read. {@code onFailure} gets its path, which is empty for the top. */
    public void walk(
            Predicate<RelativePath> skipped,
            BiConsumer<String, Path> onFolder,
            Visitor visitor,
            BiConsumer<String, IOException> onFailure) {
        new FolderWalk(this, skipped, onFolder, visitor, onFailure).enter(root, "");
    }

    /** Visits one path as {@link #walk} would, if a file is there. False if a folder is, or if the disk cannot tell. */
    public boolean visit(RelativePath path, Visitor visitor) {
        FolderWalk.Target target;
        try {
            target = FolderWalk.targetOf(this, entry(path), path);
        } catch (NoSuchFileException noSuchFolder) {
            return true;
        } catch (IOException unreadable) {
            return false;
        }
        if (target != null && target.attributes().isRegularFile()) {
            visitor.file(path, target.real(), target.attributes());
        }
        return target == null || !target.attributes().isDirectory();
    }

    /**
     * The entries of a folder, or none if no folder is at that path.
     *
     * @throws UncheckedIOException if it cannot be read. The message names the folder and the cause.
     */
    public static List<Path> list(Path folder) {
        try {
            return entriesOf(folder);
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (NoSuchFileException | NotDirectoryException noFolder) {
            return List.of();
        } catch (UncheckedIOException whileReading) {
            throw whileReading.getCause();
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        return entriesOf(folder).stream()
                .map(entry -> String.valueOf(entry.getFileName()))
                .toList();
    }

    private static UncheckedIOException unreadable(Path path, IOException cause) {
        return new UncheckedIOException(path + " cannot be read: " + IoErrors.describe(cause), cause);
    }

    /** Where a file is or will be, after making its folders one by one so that none is made outside. */
    public Path vacancy(RelativePath path) throws IOException {
        Path current = root;
        for (Path name : root.relativize(resolve(path))) {
            Files.createDirectories(current);
            current = current.resolve(name);
            if (Files.exists(current, LinkOption.NOFOLLOW_LINKS)) {
                current = confine(current.toRealPath(), path);
            }
        }
        return current;
    }

    /** The directory entry itself, which for a link is not its target. */
    public Path entry(RelativePath path) throws IOException {
        Path folder = requireNonNull(resolve(path).getParent());
        return confine(folder.toRealPath(), path).resolve(path.fileName());
    }

    private Path resolve(RelativePath path) throws IOException {
        try {
            return confine(root.resolve(path.value()), path);
        } catch (InvalidPathException e) {
            throw new IOException(
                    "this system cannot store the name \"" + path + "\". A UTF-8 locale allows more names", e);
        }
    }

    Path confine(Path real, RelativePath asked) throws IOException {
        boolean inside = real.equals(root)
                || (real.startsWith(root)
                        && RelativePath.parse(root.relativize(real).toString().replace(File.separatorChar, '/'))
                                .isPresent());
        if (!inside) {
            throw new FileSystemException(asked.value(), null, "a symbolic link leads out of the folder");
        }
        return real;
    }

    private boolean isPosix() {
        return root.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Makes a rename or deletion survive a power cut. Windows has no such call. */
    private void syncFolderOf(Path file) throws IOException {
        if (isPosix()) {
            try (FileChannel folder = FileChannel.open(requireNonNull(file.getParent()), StandardOpenOption.READ)) {
                folder.force(true);
            }
        }
    }
}

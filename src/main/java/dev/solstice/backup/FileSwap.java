package dev.solstice.backup;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.solstice.config.Home;
import dev.solstice.storage.Folder;
import dev.solstice.storage.Leftovers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import org.springframework.util.FileSystemUtils;

/** Moves files, and can move them all back. It goes file by file, so that a folder which is a mounted volume stays. */
final class FileSwap {
    private interface Step {
        void undo() throws IOException;
    }

    private final Deque<Step> steps = new ArrayDeque<>();
    /** The deepest come first. They stay until {@link #finish}, so that an undo finds their owners and permissions. */
    private final Set<Path> emptiedFolders = new LinkedHashSet<>();

    /** Moves a file, or all that a folder holds. Does nothing if there is neither. */
    void move(Path from, Path to) throws IOException {
        if (Leftovers.belongsToVolume(from)) {
            return;
        }
        if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
            createFolder(to);
            for (Path entry : Folder.list(from)) {
                move(entry, to.resolve(entry.getFileName()));
            }
            emptiedFolders.add(from);
        } else if (Files.exists(from, NOFOLLOW_LINKS)) {
            createFolder(requireNonNull(to.getParent()));
            if (emptiedFolders.remove(to)) {
                FileSystemUtils.deleteRecursively(to);
            }
            Files.move(from, to);
            steps.push(() -> {
                Files.createDirectories(requireNonNull(from.getParent()));
                Files.move(to, from);
            });
        }
    }

    /** Makes a folder that only its owner can enter, unless it exists. */
    void createPrivateFolder(Path folder) throws IOException {
        boolean isNew = Files.notExists(folder);
        createFolder(folder);
        if (isNew) {
            Home.restrict(folder, "rwx------");
        }
    }

    void undo() throws IOException {
        while (!steps.isEmpty()) {
            steps.pop().undo();
        }
    }

    /** Removes the folders that were left empty. */
    void finish() {
        for (Path folder : emptiedFolders) {
            // It fails for a mounted volume, which may stay.
            boolean unused = folder.toFile().delete();
        }
    }

    private void createFolder(Path folder) throws IOException {
        emptiedFolders.remove(folder);
        if (!Files.isDirectory(folder)) {
            createFolder(requireNonNull(folder.getParent()));
            Files.createDirectory(folder);
            steps.push(() -> Files.delete(folder));
        }
    }
}

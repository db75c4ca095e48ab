package dev.solstice.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/**
 * Changes to several files of one folder that happen all together or not at all, even if the process is killed. The new
 * contents are first written aside. A journal that names their places is the point of no return.
 *
 * <p>Only one batch at a time may work on a folder, across processes too.
 */
public final class Batch {
    private static final String STAGING = ".solstice-pending";
    private static final String JOURNAL = "journal";
    private static final char WRITE = '+';
    private static final char DELETE = '-';

    private final Folder folder;
    private final Path staging;
    private final List<String> steps = new ArrayList<>();

    public Batch(Folder folder) {
        this.folder = folder;
        this.staging = folder.root().resolve(STAGING);
    }

    public static boolean isUnfinished(Folder folder) {
        return Files.exists(folder.root().resolve(STAGING), LinkOption.NOFOLLOW_LINKS);
    }

    /** Completes a batch that passed its point of no return, and drops one that did not. */
    public static void recover(Folder folder) throws IOException {
        Batch batch = new Batch(folder);
        if (Files.isDirectory(batch.staging, LinkOption.NOFOLLOW_LINKS)
                && Files.exists(batch.staging.resolve(JOURNAL))) {
            batch.steps.addAll(Files.readAllLines(batch.staging.resolve(JOURNAL)));
            batch.apply();
        }
        batch.abandon();
    }

    /** Whatever can go wrong with the write, such as a full disk, does so here. */
    public void write(RelativePath path, byte[] content) throws IOException {
        Path target = folder.writable(path);
        folder.stage(Files.createDirectories(staging).resolve(Integer.toString(steps.size())), content, target);
        steps.add(WRITE + path.value());
    }

    public void delete(RelativePath path) throws IOException {
        folder.writable(path);
        steps.add(DELETE + path.value());
    }

    public void commit() throws IOException {
        // One rename is atomic by itself.
        if (steps.size() > 1) {
            Folder.at(Files.createDirectories(staging))
                    .write(new RelativePath(JOURNAL), String.join("\n", steps).getBytes(UTF_8));
        }
        apply();
        abandon();
    }

    /** Removes what was written aside, unless it is needed to complete the batch. */
    public void abandon() throws IOException {
        if (!Files.exists(staging.resolve(JOURNAL))) {
            FileSystemUtils.deleteRecursively(staging);
        }
    }

    private void apply() throws IOException {
        for (int i = 0; i < steps.size(); i++) {
            RelativePath path = new RelativePath(steps.get(i).substring(1));
            Path staged = staging.resolve(Integer.toString(i));
            if (steps.get(i).charAt(0) == DELETE) {
                folder.delete(path);
            } else if (Files.isRegularFile(staged, LinkOption.NOFOLLOW_LINKS)) {
                folder.install(staged, path);
            }
        }
        Files.deleteIfExists(staging.resolve(JOURNAL));
    }
}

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
 * <p>A {@link #named} batch is for a transaction. It can be prepared first, and is then committed or discarded according to
 * what the database says.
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
        this(folder, folder.root().resolve(STAGING));
    }

    private Batch(Folder folder, Path staging) {
        this.folder = folder;
        this.staging = staging;
    }

    /** The name must be unique in the folder, and fit for a file. */
    public static Batch named(Folder folder, String name) {
        return new Batch(folder, folder.root().resolve(STAGING).resolve(name));
    }

    /** The named batches that were prepared, and then neither committed nor discarded. */
    public static List<Batch> preparedIn(Folder folder) throws IOException {
        Path all = folder.root().resolve(STAGING);
        List<Batch> prepared = new ArrayList<>();
        for (Path entry : Files.isSymbolicLink(all) ? List.<Path>of() : Folder.list(all)) {
            Batch batch = new Batch(folder, entry);
            if (batch.readJournal()) {
                prepared.add(batch);
            }
        }
        return prepared;
    }

    public static boolean isUnfinished(Folder folder) {
        return Files.exists(folder.root().resolve(STAGING), LinkOption.NOFOLLOW_LINKS);
    }

    /** Completes a batch that passed its point of no return, and drops all others, named ones too. */
    public static void recover(Folder folder) throws IOException {
        Batch batch = new Batch(folder);
        if (batch.readJournal()) {
            batch.apply();
        }
        batch.abandon();
    }

    public String name() {
        return String.valueOf(staging.getFileName());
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

    /** Writes the journal, with which another process can complete the batch. No file is in its place yet. */
    public void prepare() throws IOException {
        Folder.at(Files.createDirectories(staging))
                .write(new RelativePath(JOURNAL), String.join("\n", steps).getBytes(UTF_8));
    }

    public void commit() throws IOException {
        if (steps.size() > 1) {
            if (!Files.exists(staging.resolve(JOURNAL))) {
                prepare();
            }
            apply();
            abandon();
            return;
        }
        // One rename is atomic by itself. If it fails, nothing is half done, so nothing is kept to be completed.
        try {
            apply();
        } finally {
            discard();
        }
    }

    /** Drops a batch that has not been committed, even if it was prepared. */
    public void discard() throws IOException {
        Files.deleteIfExists(staging.resolve(JOURNAL));
        abandon();
    }

    /** Removes what was written aside, unless it is needed to complete the batch. */
    public void abandon() throws IOException {
        if (!Files.exists(staging.resolve(JOURNAL))) {
            FileSystemUtils.deleteRecursively(staging);
            Path all = folder.root().resolve(STAGING);
            if (Folder.list(all).isEmpty()) {
                Files.deleteIfExists(all);
            }
        }
    }

    /** False if there is no journal. */
    private boolean readJournal() throws IOException {
        Path journal = staging.resolve(JOURNAL);
        return Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)
                && Files.exists(journal)
                && steps.addAll(Files.readAllLines(journal));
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

package dev.solstice.theme.edit;

import dev.solstice.config.Parameters;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Batch;
import dev.solstice.storage.Folder;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Makes a theme's files follow the transaction that has their revisions. The transaction writes them aside in a
 * {@link Batch}, and adds a row that names the batch. Whoever has the writers' lock next puts them in place if that row was
 * committed, and drops them if it was not. That is usually the same writer, and after a kill it is the next one.
 *
 * <p>Only the holder of that lock may prepare or settle.
 */
@Component
class PendingFiles {
    private static final Logger LOG = LoggerFactory.getLogger(PendingFiles.class);
    private static final String PARAMETER = "theme.batch.";

    private final Parameters parameters;
    private final Themes themes;
    private final Path newThemes;

    PendingFiles(Parameters parameters, Themes themes, SolsticeProperties properties) {
        this.parameters = parameters;
        this.themes = themes;
        this.newThemes = properties.themeFolders().get(0);
    }

    /** Moves a whole theme's folder at once, and moves it back unless the current transaction commits. */
    static void moveFolder(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        TransactionSynchronizationManager.registerSynchronization(new Moved(from, to));
    }

    /** Whatever can go wrong with the files, such as a full disk, does so here, before the transaction commits. */
    void prepare(String theme, List<Edit> edits) {
        RelativePath current = edits.get(0).path();
        try {
            Optional<Folder> existing = themes.folderOf(theme);
            Folder folder = existing.isPresent()
                    ? existing.get()
                    : Folder.at(Files.createDirectories(newThemes.resolve(theme)));
            List<RelativePath> paths = edits.stream().map(Edit::path).toList();
            requireUnchanged(folder, paths);
            // If an earlier change is stuck, this refuses, or that change would later overwrite this one.
            settle(folder);
            Batch batch = Batch.named(folder, UUID.randomUUID().toString());
            TransactionSynchronizationManager.registerSynchronization(new Prepared(folder, batch, paths));
            for (Edit edit : edits) {
                current = edit.path();
                if (edit.after().isPresent()) {
                    batch.write(current, edit.after().get().bytes());
                } else {
                    batch.delete(current);
                }
            }
            batch.prepare();
            parameters.set(PARAMETER + batch.name(), "");
        } catch (IOException e) {
            throw Refusal.disk(current + " could not be written", e);
        }
    }

    /** A folder whose change cannot be completed is logged, and does not stop the writers of other themes. */
    void settleAll() {
        for (Folder folder : themes.folders()) {
            try {
                settle(folder);
            } catch (IOException | UncheckedIOException e) {
                LOG.error("An interrupted change in {} cannot be completed: {}", folder.root(), e.getMessage());
            }
        }
    }

    /** Completes the folder's committed batches and drops the others, unless the current transaction has one there. */
    void settle(Folder folder) throws IOException {
        if (!Batch.isUnfinished(folder) || !preparedIn(folder).isEmpty()) {
            return;
        }
        for (Batch batch : Batch.preparedIn(folder)) {
            if (parameters.get(PARAMETER + batch.name()).isPresent()) {
                themes.commit(batch);
                parameters.remove(PARAMETER + batch.name());
            } else {
                batch.discard();
            }
        }
        themes.recover(folder);
    }

    /** A plan is made from the files on the disk, so it would silently undo an earlier write of its own transaction. */
    private static void requireUnchanged(Folder folder, List<RelativePath> paths) {
        for (Prepared earlier : preparedIn(folder)) {
            paths.stream().filter(earlier.paths::contains).findFirst().ifPresent(path -> {
                throw new Refusal(
                        Refusal.Reason.CONFLICT,
                        path + " was already changed in this transaction. Commit that first, or write it only once.");
            });
        }
    }

    /** The batches of the current transaction. */
    private static List<Prepared> preparedIn(Folder folder) {
        return TransactionSynchronizationManager.getSynchronizations().stream()
                .filter(Prepared.class::isInstance)
                .map(Prepared.class::cast)
                .filter(prepared -> prepared.folder.equals(folder))
                .toList();
    }

    /** Drops its batch on a rollback, while the lock is still held. Once a commit has been tried, only the row can tell. */
    private static final class Prepared implements TransactionSynchronization {
        private final Folder folder;
        private final Batch batch;
        private final List<RelativePath> paths;
        private boolean committing;

        Prepared(Folder folder, Batch batch, List<RelativePath> paths) {
            this.folder = folder;
            this.batch = batch;
            this.paths = paths;
        }

        @Override
        public void beforeCommit(boolean readOnly) {
            committing = true;
        }

        @Override
        public void beforeCompletion() {
            try {
                if (!committing) {
                    batch.discard();
                }
            } catch (IOException e) {
                LOG.debug("The next writer will drop what was written aside in {}", folder.root(), e);
            }
        }
    }

    private record Moved(Path from, Path to) implements TransactionSynchronization {
        @Override
        public void afterCompletion(int status) {
            try {
                if (status != STATUS_COMMITTED) {
                    Files.move(to, from, StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                LOG.error("{} could not be moved back to {}: {}", to, from, IoErrors.describe(e));
            }
        }
    }
}

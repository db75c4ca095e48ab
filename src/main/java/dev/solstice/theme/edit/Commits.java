package dev.solstice.theme.edit;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Batch;
import dev.solstice.storage.Folder;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.StoredFiles;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way to write. It takes a lock that every process of the site shares, lets the caller plan against the theme as
 * it then is, stores the edits with their revisions, and swaps the snapshot.
 */
@Component
class Commits implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(Commits.class);

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final Themes themes;
    private final ActiveTheme active;
    private final StoredFiles stored;
    private final History history;
    private final Path newThemes;

    Commits(
            JdbcClient jdbc,
            TransactionTemplate transactions,
            Themes themes,
            ActiveTheme active,
            StoredFiles stored,
            History history,
            SolsticeProperties properties) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.themes = themes;
        this.active = active;
        this.stored = stored;
        this.history = history;
        this.newThemes = properties.themeFolders().get(0);
    }

    /** Completes what a killed process left half done, before the first visitor comes. */
    @Override
    public void afterSingletonsInstantiated() {
        if (themes.folders().stream().anyMatch(Batch::isUnfinished)) {
            locked(clock -> true);
            themes.reload(active.wanted());
            active.refresh();
        }
    }

    /** The planner loads the theme itself, and can be called more than once. */
    synchronized WriteResult commit(Actor actor, String theme, Supplier<Plan> planner) {
        Optional<Plan> carriedOut = Optional.empty();
        while (carriedOut.isEmpty()) {
            carriedOut = locked(clock -> attempt(actor, theme, planner.get(), clock));
        }
        if (carriedOut.get() instanceof Plan.Stop stop) {
            return stop.result();
        }
        themes.reload(theme);
        active.refresh();
        return new WriteResult.Done();
    }

    /** Empty if the plan was made from outdated files, or if it only put into history what the plan would replace. That must be committed before a file is touched. */
    private Optional<Plan> attempt(Actor actor, String theme, Plan plan, AtomicLong clock) {
        if (plan instanceof Plan.Apply apply) {
            List<RelativePath> paths = apply.edits().stream().map(Edit::path).toList();
            if (themes.recheck(theme, paths)) {
                return Optional.empty();
            }
            List<Edit> unrecorded = apply.edits().stream()
                    .filter(edit -> history.lacksWhatIsReplaced(theme, edit))
                    .toList();
            unrecorded.forEach(edit -> history.recordFound(theme, edit, clock.incrementAndGet()));
            if (!unrecorded.isEmpty()) {
                return Optional.empty();
            }
            apply.edits().forEach(edit -> store(actor, theme, edit, clock.incrementAndGet()));
            List<Edit> onDisk = apply.edits().stream()
                    .filter(edit -> edit.place() == Edit.Place.DISK)
                    .toList();
            apply.alongside().run();
            writeFiles(theme, onDisk);
            themes.recheck(theme, paths);
        }
        return Optional.of(plan);
    }

    private <T> T locked(Function<AtomicLong, T> work) {
        return requireNonNull(transactions.execute(transaction -> {
            AtomicLong clock = new AtomicLong(jdbc.sql("select tick from theme_clock for update")
                    .query(Long.class)
                    .single());
            themes.folders().stream().filter(Batch::isUnfinished).forEach(this::recover);
            T result = work.apply(clock);
            jdbc.sql("update theme_clock set tick = ?").param(clock.get()).update();
            return result;
        }));
    }

    private void recover(Folder folder) {
        try {
            themes.recover(folder);
        } catch (IOException e) {
            LOG.error("An interrupted change in {} cannot be completed: {}", folder.root(), IoErrors.describe(e));
        }
    }

    private void store(Actor actor, String theme, Edit edit, long tick) {
        if (edit.place() == Edit.Place.NO_ROW) {
            stored.remove(theme, edit.path());
        } else if (edit.place() == Edit.Place.ROW || edit.place() == Edit.Place.ROW_REBASED) {
            stored.put(theme, edit.path(), edit.after().orElse(null), edit.baseHash(), tick);
        }
        if (edit.place() != Edit.Place.ROW_REBASED) {
            history.record(theme, edit, actor, tick);
        }
    }

    private void writeFiles(String theme, List<Edit> edits) {
        if (edits.isEmpty()) {
            return;
        }
        RelativePath current = edits.get(0).path();
        try {
            Optional<Folder> existing = themes.folderOf(theme);
            Batch batch = new Batch(
                    existing.isPresent()
                            ? existing.get()
                            : Folder.at(Files.createDirectories(newThemes.resolve(theme))));
            try {
                for (Edit edit : edits) {
                    current = edit.path();
                    if (edit.after().isPresent()) {
                        batch.write(current, edit.after().get().bytes());
                    } else {
                        batch.delete(current);
                    }
                }
                themes.commit(batch);
            } finally {
                batch.abandon();
            }
        } catch (IOException e) {
            throw Refusal.disk(current + " could not be written", e);
        }
    }
}

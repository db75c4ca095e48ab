package dev.solstice.theme.edit;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Actor;
import dev.solstice.config.ClockLocks;
import dev.solstice.config.Refusal;
import dev.solstice.storage.Batch;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.StoredFiles;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way to write. It takes a lock that every process of the site shares, lets the caller plan against the theme as
 * it then is, and stores the edits with their revisions. Once that is committed, it puts the files in place and swaps the
 * snapshot.
 */
@Component
class Commits implements SmartInitializingSingleton {
    private sealed interface Outcome {
        record Stored(List<RelativePath> paths) implements Outcome {}

        record Stopped(WriteResult result) implements Outcome {}

        /** The plan was made from files that have changed since. */
        record PlanAgain() implements Outcome {}
    }

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final TransactionTemplate newTransactions;
    private final Themes themes;
    private final ActiveTheme active;
    private final StoredFiles stored;
    private final History history;
    private final PendingFiles files;
    private final ClockLocks locks;

    Commits(
            JdbcClient jdbc,
            PlatformTransactionManager manager,
            Themes themes,
            ActiveTheme active,
            StoredFiles stored,
            History history,
            PendingFiles files,
            ClockLocks locks) {
        this.jdbc = jdbc;
        this.transactions = new TransactionTemplate(manager);
        this.newTransactions = new TransactionTemplate(manager);
        newTransactions.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        this.themes = themes;
        this.active = active;
        this.stored = stored;
        this.history = history;
        this.files = files;
        this.locks = locks;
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

    /**
     * The planner loads the theme itself, and can be called more than once. Inside a caller's transaction, the change takes
     * effect when that commits.
     */
    WriteResult commit(Actor actor, String theme, Supplier<Plan> planner) {
        if (TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.isSynchronizationActive()) {
            // The caller may hold locks of the database, so it must not queue behind a thread that is waiting for them.
            return carryOut(actor, theme, planner, Commits::afterCommit);
        }
        // Threads queue here, where they hold no connection.
        synchronized (this) {
            return carryOut(actor, theme, planner, Runnable::run);
        }
    }

    private WriteResult carryOut(Actor actor, String theme, Supplier<Plan> planner, Executor onceCommitted) {
        Outcome outcome;
        do {
            outcome = locked(clock -> attempt(actor, theme, planner.get(), clock));
        } while (outcome instanceof Outcome.PlanAgain);
        if (outcome instanceof Outcome.Stopped stopped) {
            return stopped.result();
        }
        if (outcome instanceof Outcome.Stored done) {
            onceCommitted.execute(() -> publish(theme, done.paths()));
        }
        return new WriteResult.Done();
    }

    private static void afterCommit(Runnable work) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                if (status == STATUS_COMMITTED) {
                    work.run();
                }
            }
        });
    }

    private void publish(String theme, List<RelativePath> paths) {
        themes.folderOf(theme).filter(Batch::isUnfinished).ifPresent(this::placeFiles);
        themes.recheck(theme, paths);
        themes.reload(theme);
        active.refresh();
    }

    private void placeFiles(Folder folder) {
        newTransactions.executeWithoutResult(transaction -> {
            locks.lockThemes();
            try {
                files.settle(folder);
            } catch (IOException e) {
                throw Refusal.disk("The change is in the history, but its files could not be put in place", e);
            }
        });
    }

    private Outcome attempt(Actor actor, String theme, Plan plan, AtomicLong clock) {
        if (plan instanceof Plan.Stop stop) {
            return new Outcome.Stopped(stop.result());
        }
        Plan.Apply apply = (Plan.Apply) plan;
        List<RelativePath> paths = apply.edits().stream().map(Edit::path).toList();
        if (themes.recheck(theme, paths)) {
            return new Outcome.PlanAgain();
        }
        apply.edits().stream()
                .filter(edit -> history.lacksWhatIsReplaced(theme, edit))
                .forEach(edit -> history.recordFound(theme, edit, clock.incrementAndGet()));
        apply.edits().forEach(edit -> store(actor, theme, edit, clock.incrementAndGet()));
        List<Edit> onDisk = apply.edits().stream()
                .filter(edit -> edit.place() == Edit.Place.DISK)
                .toList();
        if (!onDisk.isEmpty()) {
            files.prepare(theme, onDisk);
        }
        apply.alongside().run();
        return new Outcome.Stored(paths);
    }

    private <T> T locked(Function<AtomicLong, T> work) {
        return requireNonNull(transactions.execute(transaction -> {
            AtomicLong clock = new AtomicLong(locks.lockThemes());
            files.settleAll();
            T result = work.apply(clock);
            jdbc.sql("update theme_clock set tick = ?").param(clock.get()).update();
            return result;
        }));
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
}

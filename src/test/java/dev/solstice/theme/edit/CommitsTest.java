package dev.solstice.theme.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.solstice.account.Actor;
import dev.solstice.config.Parameters;
import dev.solstice.config.Refusal;
import dev.solstice.model.DataClock;
import dev.solstice.storage.Batch;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.support.TransactionTemplate;

/** Files follow their transaction, and writers cannot deadlock. */
@ParameterizedClass
@EnumSource(Databases.class)
class CommitsTest {
    private static final String A = "partials/a.htm";
    private static final String B = "partials/b.htm";

    @RegisterExtension
    final TestSite site;

    CommitsTest(Databases database) {
        this.site = TestSite.on(database, false);
    }

    @BeforeEach
    void addFiles() {
        site.theme().file(A, "old").file(B, "old");
    }

    private void write(String path, String text) {
        site.bean(ThemeWriter.class)
                .change(
                        Actor.CONSOLE,
                        "site",
                        theme -> Map.of(new RelativePath(path), Optional.of(SourceText.of(text))));
    }

    private void inTransaction(Runnable work) {
        site.bean(TransactionTemplate.class).executeWithoutResult(transaction -> work.run());
    }

    private void rolledBack(Runnable work) {
        site.bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            work.run();
            transaction.setRollbackOnly();
        });
    }

    /** What a process leaves that is killed between preparing a batch and putting it in place. */
    private void leaveBatch(String name, String path) throws IOException {
        Batch batch = Batch.named(Folder.at(site.home().resolve("themes/site")), name);
        batch.write(new RelativePath(path), SourceText.of(name).bytes());
        batch.prepare();
    }

    @Test
    void filesChangeOnlyOnceTheirTransactionHasCommitted() {
        inTransaction(() -> {
            write(A, "new");
            write(B, "new");
            assertThat(site.theme().path(A)).hasContent("old");
        });

        assertThat(site.render("{% partial 'a' %} {% partial 'b' %}")).isEqualTo("new new");
        assertThat(site.theme().path(".solstice-pending")).doesNotExist();
    }

    @Test
    void aRollbackLeavesNoTrace() {
        rolledBack(() -> write(A, "new"));

        assertThat(site.theme().path(A)).hasContent("old");
        assertThat(site.theme().path(".solstice-pending")).doesNotExist();
    }

    @Test
    void aRollbackMovesAThemesFolderBack() {
        site.theme("old").file("theme.yaml", "name: Old");

        rolledBack(() -> {
            site.bean(ThemeRemover.class).remove(Actor.CONSOLE, "old");
            site.bean(ThemeInstaller.class).create(Actor.CONSOLE, "fresh", null);
        });

        assertThat(site.home().resolve("themes/old/theme.yaml")).exists();
        assertThat(site.home().resolve("themes/fresh")).doesNotExist();
    }

    @Test
    void aSecondWriteOfAFileInOneTransactionIsRefused() {
        assertThatThrownBy(() -> inTransaction(() -> {
                    write(A, "first");
                    write(A, "second");
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("already changed in this transaction");
        assertThat(site.theme().path(A)).hasContent("old");
    }

    @Test
    void afterAKillTheNextWriterCompletesOnlyWhatWasCommitted() throws IOException {
        leaveBatch("committed", A);
        site.bean(Parameters.class).set("theme.batch.committed", "");
        leaveBatch("uncommitted", B);

        write("partials/c.htm", "new");

        assertThat(site.theme().path(A)).hasContent("committed");
        assertThat(site.theme().path(B)).hasContent("old");
        assertThat(site.theme().path(".solstice-pending")).doesNotExist();
        assertThat(site.bean(Parameters.class).get("theme.batch.committed")).isEmpty();
    }

    @Test
    void transactionsThatWriteRecordsAndFilesInOppositeOrdersBothCommit() throws Exception {
        whileAnotherWaits(() -> inTransaction(() -> {
            write(B, "new");
            site.bean(DataClock.class).advance();
        }));
    }

    @Test
    void aTransactionThatWritesAFileDoesNotQueueBehindASaveThatWaitsForIt() throws Exception {
        whileAnotherWaits(() -> write(B, "new"));
    }

    /** Changes a record, lets the other writer run until it waits for a lock, and then changes a file. */
    private void whileAnotherWaits(Runnable otherWriter) throws Exception {
        FutureTask<Void> other = new FutureTask<>(otherWriter, null);
        Thread thread = new Thread(other);
        inTransaction(() -> {
            site.bean(DataClock.class).advance();
            thread.start();
            await().until(() -> Arrays.toString(thread.getStackTrace()).matches(".*(ClockLocks|WriterLock).*"));
            write(A, "new");
        });
        other.get();

        assertThat(site.theme().path(A)).hasContent("new");
        assertThat(site.theme().path(B)).hasContent("new");
    }
}

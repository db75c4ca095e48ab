package dev.solstice.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.config.Transactions;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.scheduling.TaskScheduler;

class JobsTest {
    @RegisterExtension
    final TestSite site = TestSite.on(Databases.H2, false);

    private Jobs jobs;

    /** With a scheduler of its own, since the site's has only the tasks that it started with. */
    private void runAsJob(String name, Runnable work) {
        OneTimeTask<Void> task = Tasks.oneTime(name).execute((job, context) -> work.run());
        jobs = new Jobs(
                site.bean(DataSource.class),
                site.bean(Transactions.class),
                new StaticListableBeanFactory(Map.of(name, task)).getBeanProvider(ResolvableType.forClass(Task.class)),
                site.bean(JobFailures.class));
        jobs.schedule(task.instance("1"), Instant.now());
        jobs.start();
    }

    private void awaitLogged(String detail) {
        await().untilAsserted(() -> assertThat(site.bean(SiteLog.class).list(Incident.Kind.ERROR))
                .extracting(Incident::detail)
                .contains(detail));
    }

    private static void fail() {
        throw new IllegalStateException("The shelf is bare");
    }

    @AfterEach
    void stopTheScheduler() {
        if (jobs != null) {
            jobs.stop();
        }
    }

    @Test
    void aJobActsAsTheConsole() {
        CompletableFuture<Actor> actor = new CompletableFuture<>();

        runAsJob("who", () -> actor.complete(Acting.current().actor()));

        assertThat(await().until(() -> actor, CompletableFuture::isDone)).isCompletedWithValue(Actor.CONSOLE);
    }

    @Test
    void aFailedJobIsInTheErrorLog() {
        runAsJob("restock", JobsTest::fail);

        awaitLogged("The job restock failed: java.lang.IllegalStateException: The shelf is bare");
    }

    @Test
    void aFailedScheduledMethodIsInTheErrorLog() {
        Future<?> unused = site.bean(TaskScheduler.class).schedule(JobsTest::fail, Instant.now());

        awaitLogged("A scheduled method failed: java.lang.IllegalStateException: The shelf is bare");
    }
}

package dev.solstice.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.OnStartup;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.solstice.account.Acting;
import dev.solstice.config.OneWriter;
import dev.solstice.config.Transactions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/**
 * Runs every bean that is one of db-scheduler's tasks. A command can schedule one, but only a server runs it. A job acts as
 * the console, and its failure goes to the error log.
 */
@Service
public class Jobs {
    private static final Duration POLLING = Duration.ofSeconds(2);
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(20);
    private static final int THREADS = 3;

    private final Supplier<Scheduler> scheduler;
    private boolean started;
    private boolean stopped;

    Jobs(DataSource database, Transactions transactions, ObjectProvider<Task<?>> tasks, JobFailures failures) {
        DataSource joining = new TransactionAwareDataSourceProxy(OneWriter.around(database, transactions));
        // The dialect is detected through the bare pool. Waiting for H2's writer lock while the scheduler is being
        // built
        // would be a deadlock with a transaction that schedules a job.
        this.scheduler =
                SingletonSupplier.of(() -> builder(joining, tasks.stream().toList())
                        .jdbcCustomization(new AutodetectJdbcCustomization(database, true))
                        .addSchedulerListener(failures)
                        .build());
    }

    /** Inside a transaction, the job exists only if that commits. */
    public <T> void schedule(TaskInstance<T> job, Instant when) {
        scheduler.get().scheduleIfNotExists(job, when);
    }

    /** It builds the tasks, so a server does this beside its first requests. */
    synchronized void start() {
        if (!stopped) {
            scheduler.get().start();
            started = true;
        }
    }

    @EventListener(ContextClosedEvent.class)
    synchronized void stop() {
        stopped = true;
        if (started) {
            scheduler.get().stop();
            started = false;
        }
    }

    private static <T extends Task<?> & OnStartup> SchedulerBuilder builder(DataSource database, List<Task<?>> tasks) {
        SchedulerBuilder builder = Scheduler.create(
                database,
                tasks.stream().filter(task -> !(task instanceof OnStartup)).toList());
        tasks.stream()
                .filter(OnStartup.class::isInstance)
                .forEach(task -> builder.startTasks(List.of(Jobs.<T>recurring(task))));
        return builder.threads(THREADS)
                .pollingInterval(POLLING)
                .heartbeatInterval(TIME_TO_FINISH)
                .shutdownMaxWait(TIME_TO_FINISH)
                .alwaysPersistTimestampInUTC()
                .enableImmediateExecution()
                .addExecutionInterceptor(
                        (job, context, chain) -> Acting.CONSOLE.run(() -> chain.proceed(job, context)));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Java cannot cast to two types at once.
    private static <T extends Task<?> & OnStartup> T recurring(Task<?> task) {
        return (T) task;
    }

    @Component
    @ConditionalOnWebApplication
    record Starter(Jobs jobs) {
        @Scheduled(initialDelay = 1000)
        void start() {
            jobs.start();
        }
    }
}

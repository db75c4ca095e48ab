package dev.solstice.job;

import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.task.ThreadPoolTaskSchedulerCustomizer;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.stereotype.Component;

/** Reports a job or a {@code @Scheduled} method that fails, both in the server's log and in the backend's. */
@Component
class JobFailures extends AbstractSchedulerListener implements ThreadPoolTaskSchedulerCustomizer {
    private static final Logger LOG = LoggerFactory.getLogger(JobFailures.class);

    /** The mail queue reports its own failures, with what becomes of the mail. */
    private static final String MAIL_TASK = "mail";

    private final SiteLog log;

    JobFailures(SiteLog log) {
        this.log = log;
    }

    @Override
    public void onExecutionComplete(ExecutionComplete outcome) {
        String task = outcome.getExecution().getTaskName();
        if (!task.equals(MAIL_TASK)) {
            outcome.getCause().ifPresent(failure -> report("The job " + task, failure));
        }
    }

    @Override
    public void customize(ThreadPoolTaskScheduler scheduler) {
        scheduler.setErrorHandler(failure -> report("A scheduled method", failure));
    }

    private void report(String what, Throwable failure) {
        LOG.error("{} failed", what, failure);
        log.add(Incident.error("", what + " failed: " + NestedExceptionUtils.getMostSpecificCause(failure)));
    }
}

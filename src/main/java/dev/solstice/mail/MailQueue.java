package dev.solstice.mail;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.solstice.config.Database;
import dev.solstice.job.Jobs;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.storage.IoErrors;
import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.mail.MailSendException;
import org.springframework.stereotype.Component;

/** Mail that waits in the database. It is stored finished, so it does not depend on the templates or the code of a later day. */
@Component
public class MailQueue {
    private static final String TASK = "mail";

    /** The pause doubles from 5 seconds, which makes these last about a day. */
    private static final Logger LOG = LoggerFactory.getLogger(MailQueue.class);

    private static final int TRIES = 15;

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

    private final MailTransport transport;
    private final Jobs jobs;
    private final SiteLog log;
    private final UnsentMail unsent;

    MailQueue(MailTransport transport, Jobs jobs, SiteLog log, UnsentMail unsent) {
        this.transport = transport;
        this.jobs = jobs;
        this.log = log;
        this.unsent = unsent;
    }

    void add(MimeMessage message, Instant when) throws MessagingException, IOException {
        jobs.schedule(new TaskInstance<>(TASK, UUID.randomUUID().toString(), QueuedMessage.bytesOf(message)), when);
    }

    @Bean
    OneTimeTask<byte[]> mailTask() {
        return Tasks.oneTime(TASK, byte[].class).onFailure(this::failed).execute((job, context) -> {
            try {
                transport.deliver(new QueuedMessage(job.getData()));
            } catch (MessagingException | IOException e) {
                throw new MailSendException("the mail was not sent", e);
            }
        });
    }

    private void failed(ExecutionComplete failure, ExecutionOperations<byte[]> job) {
        byte[] stored = (byte[]) failure.getExecution().taskInstance.getData();
        int tries = failure.getExecution().consecutiveFailures + 1;
        try {
            FailedDelivery delivery = FailedDelivery.of(failure.getCause().orElseThrow(), new QueuedMessage(stored));
            List<Address> givenUp = tries < TRIES ? delivery.refused() : delivery.unsent();
            List<Address> waiting = new ArrayList<>(delivery.unsent());
            if (!givenUp.isEmpty() && keep(QueuedMessage.unsentTo(stored, givenUp), tries, delivery.reason())) {
                waiting.removeAll(givenUp);
            }
            if (waiting.isEmpty()) {
                job.stop();
                return;
            }
            report("A mail could not be sent, and will be tried again: " + delivery.reason());
            job.reschedule(failure, nextTry(tries), QueuedMessage.bytesOf(QueuedMessage.unsentTo(stored, waiting)));
        } catch (MessagingException | IOException e) {
            report("A mail in the queue cannot be read: " + Database.describe(e));
            job.reschedule(failure, nextTry(tries));
        }
    }

    /** True if the mail is now in a file. Until then its recipients stay in the queue. */
    private boolean keep(MimeMessage message, int tries, String reason) throws MessagingException {
        try {
            String file = unsent.keep(message);
            String outcome = tries < TRIES ? "was refused" : "was given up after " + TRIES + " tries";
            report("A mail " + outcome + ", and is kept in " + file + ": " + reason);
            return true;
        } catch (IOException e) {
            report("A mail could be neither sent nor kept in a file: " + IoErrors.describe(e));
            return false;
        }
    }

    private void report(String problem) {
        LOG.error("{}", problem);
        log.add(Incident.error("", problem));
    }

    private static Instant nextTry(int tries) {
        return Instant.now().plus(tries < TRIES ? FIRST_PAUSE.multipliedBy(1L << (tries - 1)) : Duration.ofHours(1));
    }
}

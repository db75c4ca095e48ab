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
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Properties;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.mail.MailSendException;
import org.springframework.stereotype.Component;

/** Mail that waits in the database. It is stored finished, so it does not depend on the templates or the code of a later day. */
@Component
public class MailQueue {
    private static final String TASK = "mail";

    /** The pause doubles from 5 seconds, which makes these last about a day. */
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
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        message.writeTo(bytes);
        jobs.schedule(new TaskInstance<>(TASK, UUID.randomUUID().toString(), bytes.toByteArray()), when);
    }

    @Bean
    OneTimeTask<byte[]> mailTask() {
        return Tasks.oneTime(TASK, byte[].class).onFailure(this::failed).execute((job, context) -> {
            try {
                transport.deliver(messageOf(job.getData()));
            } catch (MessagingException | IOException e) {
                throw new MailSendException("the mail was not sent", e);
            }
        });
    }

    private void failed(ExecutionComplete failure, ExecutionOperations<byte[]> job) {
        int tries = failure.getExecution().consecutiveFailures + 1;
        String cause = failure.getCause().map(Database::describe).orElse("");
        if (tries < TRIES) {
            log.add(Incident.error("", "A mail could not be sent, and will be tried again: " + cause));
            job.reschedule(failure, Instant.now().plus(FIRST_PAUSE.multipliedBy(1L << (tries - 1))));
        } else {
            giveUp(failure, job, cause);
        }
    }

    /** The mail leaves the queue only once it is in a file. */
    private void giveUp(ExecutionComplete failure, ExecutionOperations<byte[]> job, String cause) {
        try {
            String file = unsent.keep(
                    messageOf((byte[]) failure.getExecution().taskInstance.getData()));
            log.add(Incident.error(
                    "", "A mail was given up after " + TRIES + " tries, and is kept in " + file + ": " + cause));
            job.stop();
        } catch (MessagingException | IOException e) {
            log.add(Incident.error("", "A mail could be neither sent nor kept in a file: " + e));
            job.reschedule(failure, Instant.now().plus(Duration.ofHours(1)));
        }
    }

    private static MimeMessage messageOf(byte[] stored) throws MessagingException {
        return new MimeMessage(Session.getInstance(new Properties()), new ByteArrayInputStream(stored));
    }
}

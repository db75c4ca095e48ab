package dev.solstice.mail;

import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.value.PhpError;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.mail.MailException;
import org.springframework.stereotype.Service;

/** Sends letters, now or later. */
@Service
public class Mailer {
    private final MailTransport transport;
    private final MailSettings settings;
    private final MailQueue queue;

    Mailer(MailTransport transport, MailSettings settings, MailQueue queue) {
        this.transport = transport;
        this.settings = settings;
        this.queue = queue;
    }

    /**
     * Returns once the server has taken the letter for every recipient. Otherwise it throws a {@link PhpError} that
     * names who did not get the letter. A recipient who is refused does not keep it from the others.
     */
    public void send(Letter letter) {
        try {
            transport.deliver(message(letter));
        } catch (MailException | MessagingException | IOException | Refusal e) {
            throw notSent(e);
        }
    }

    /** Returns once the letter is in the database. A server sends it at that time, and tries again for a day if that fails. */
    public void queue(Letter letter, Instant when) {
        try {
            queue.add(message(letter), when);
        } catch (MessagingException | IOException e) {
            throw notSent(e);
        }
    }

    private static PhpError notSent(Exception cause) {
        return new PhpError("the mail was not sent: " + Database.describe(cause), cause);
    }

    private MimeMessage message(Letter letter) throws MessagingException, IOException {
        if (Stream.of(Letter.Party.TO, Letter.Party.CC, Letter.Party.BCC).noneMatch(letter.parties::containsKey)) {
            throw new PhpError("the mail was not sent, because it has no recipient");
        }
        if (!letter.parties.containsKey(Letter.Party.FROM)) {
            letter.add(Letter.Party.FROM, settings.senderAddress(), settings.senderName());
        }
        return MimeMessages.of(letter);
    }
}

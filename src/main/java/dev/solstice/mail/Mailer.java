package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.value.PhpError;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.MimeMessageHelper;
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

    /** Returns once the server has taken the letter, and throws a {@link PhpError} if it has not. */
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

    private MimeMessage message(Letter letter) throws MessagingException {
        if (Stream.of(Letter.Party.TO, Letter.Party.CC, Letter.Party.BCC).noneMatch(letter.parties::containsKey)) {
            throw new PhpError("the mail was not sent, because it has no recipient");
        }
        if (!letter.parties.containsKey(Letter.Party.FROM)) {
            letter.add(Letter.Party.FROM, settings.senderAddress(), settings.senderName());
        }
        MimeMessage message = new MimeMessage(Session.getInstance(new Properties()));
        boolean bothForms = !letter.text.isEmpty() && !letter.html.isEmpty();
        MimeMessageHelper helper = new MimeMessageHelper(
                message, bothForms || !letter.attachments.isEmpty() || !letter.images.isEmpty(), UTF_8.name());
        for (Map.Entry<Letter.Party, List<InternetAddress>> party : letter.parties.entrySet()) {
            InternetAddress[] addresses = party.getValue().toArray(InternetAddress[]::new);
            switch (party.getKey()) {
                case FROM -> helper.setFrom(addresses[addresses.length - 1]);
                case TO -> helper.setTo(addresses);
                case CC -> helper.setCc(addresses);
                case BCC -> helper.setBcc(addresses);
                case REPLY_TO -> message.setReplyTo(addresses);
            }
        }
        helper.setSubject(letter.subject);
        if (bothForms) {
            helper.setText(letter.text, letter.html);
        } else {
            helper.setText(letter.text + letter.html, letter.text.isEmpty());
        }
        for (Map.Entry<String, Letter.Attachment> image : letter.images.entrySet()) {
            helper.addInline(
                    image.getKey(),
                    image.getValue().name(),
                    image.getValue().content(),
                    image.getValue().type());
        }
        for (Letter.Attachment attachment : letter.attachments) {
            helper.addAttachment(attachment.name(), attachment.content(), attachment.type());
        }
        message.saveChanges();
        return message;
    }
}

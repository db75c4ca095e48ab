package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.value.PhpError;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Service;

/** Hands letters to the mail server that {@code spring.mail} names. */
@Service
public class Mailer {
    private final ObjectProvider<JavaMailSender> server;
    private final SolsticeProperties properties;

    Mailer(ObjectProvider<JavaMailSender> server, SolsticeProperties properties) {
        this.server = server;
        this.properties = properties;
    }

    /** Returns once the server has taken the letter, and throws a {@link PhpError} if it has not. */
    public void send(Letter letter) {
        JavaMailSender sender = server.getIfAvailable();
        if (sender == null) {
            throw new PhpError("the mail was not sent, because no mail server is set. Set spring.mail.host");
        }
        if (!letter.parties.containsKey(Letter.Party.FROM)) {
            if (properties.mailFrom().isEmpty()) {
                throw new PhpError("the mail was not sent, because it has no sender. Set solstice.mail-from");
            }
            letter.add(Letter.Party.FROM, properties.mailFrom(), properties.name());
        }
        try {
            sender.send(message -> write(letter, message));
        } catch (MailException e) {
            throw new PhpError(
                    "the mail was not sent: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    e);
        }
    }

    private static void write(Letter letter, MimeMessage message) throws MessagingException {
        boolean bothForms = !letter.text.isEmpty() && !letter.html.isEmpty();
        MimeMessageHelper helper =
                new MimeMessageHelper(message, bothForms || !letter.attachments.isEmpty(), UTF_8.name());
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
        for (Letter.Attachment attachment : letter.attachments) {
            helper.addAttachment(attachment.name(), attachment.content(), attachment.type());
        }
    }
}

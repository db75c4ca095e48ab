package dev.solstice.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Arrays;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;

/** Hands mail to the SMTP server. Until there is one, it keeps each mail as a file. */
@Component(MailTransport.CONFIGURED)
class ConfiguredTransport implements MailTransport {
    private static final Logger LOG = LoggerFactory.getLogger(ConfiguredTransport.class);

    private final MailSettings settings;
    private final UnsentMail unsent;

    ConfiguredTransport(MailSettings settings, UnsentMail unsent) {
        this.settings = settings;
        this.unsent = unsent;
    }

    @Override
    public void deliver(MimeMessage message) throws MessagingException, IOException {
        JavaMailSender server = settings.server().orElse(null);
        if (server instanceof JavaMailSenderImpl smtp && isPlainSmtp(smtp)) {
            new SmtpDelivery(message).sendThrough(smtp);
            return;
        }
        if (server != null) {
            server.send(message);
            return;
        }
        String file = unsent.keep(message);
        LOG.info(
                "No mail server is set, so \"{}\" to {} is in {}",
                message.getSubject(),
                Arrays.toString(message.getAllRecipients()),
                file);
    }

    /** False for a plugin's own kind of sender, or for another protocol, which must do the sending itself. */
    private static boolean isPlainSmtp(JavaMailSenderImpl server) {
        return server.getClass() == JavaMailSenderImpl.class
                && SmtpConnection.protocolOf(server).matches("smtps?");
    }
}

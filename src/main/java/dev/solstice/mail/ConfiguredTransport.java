package dev.solstice.mail;

import dev.solstice.config.SolsticeProperties;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Component;

/** Hands mail to the SMTP server. Until there is one, it keeps each mail as a file, so that no message from a form is lost. */
@Component(MailTransport.CONFIGURED)
class ConfiguredTransport implements MailTransport {
    private static final Logger LOG = LoggerFactory.getLogger(ConfiguredTransport.class);

    private final MailSettings settings;
    private final Path folder;

    ConfiguredTransport(MailSettings settings, SolsticeProperties properties) {
        this.settings = settings;
        this.folder = properties.storage("mail");
    }

    @Override
    public void deliver(MimeMessage message) throws MessagingException, IOException {
        JavaMailSender server = settings.server().orElse(null);
        if (server != null) {
            server.send(message);
            return;
        }
        Path file = Files.createTempFile(Files.createDirectories(folder), LocalDate.now(ZoneOffset.UTC) + "-", ".eml");
        try (OutputStream out = Files.newOutputStream(file)) {
            message.writeTo(out);
        }
        LOG.info(
                "No mail server is set, so \"{}\" to {} is in storage/mail/{}",
                message.getSubject(),
                Arrays.toString(message.getAllRecipients()),
                file.getFileName());
    }
}

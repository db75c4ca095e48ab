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
import org.springframework.stereotype.Component;

/** The folder {@code storage/mail}, which keeps what no server took, so that no message from a form is lost. */
@Component
class UnsentMail {
    private final Path folder;

    UnsentMail(SolsticeProperties properties) {
        this.folder = properties.storage("mail");
    }

    /** Gives the file's path under the home. */
    String keep(MimeMessage message) throws MessagingException, IOException {
        Path file = Files.createTempFile(Files.createDirectories(folder), LocalDate.now(ZoneOffset.UTC) + "-", ".eml");
        try (OutputStream out = Files.newOutputStream(file)) {
            message.writeTo(out);
        }
        return "storage/mail/" + file.getFileName();
    }
}

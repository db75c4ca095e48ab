package dev.solstice.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;

/** Takes finished mail away. The usual one is the bean {@value #CONFIGURED}, and a plugin can replace or wrap it. */
@FunctionalInterface
public interface MailTransport {
    String CONFIGURED = "configuredTransport";

    /** Returns once the mail is safely elsewhere, and throws if it is not. */
    void deliver(MimeMessage message) throws MessagingException, IOException;
}

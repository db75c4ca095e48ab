package dev.solstice.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;

/** Takes finished mail away. The usual one is the bean {@value #CONFIGURED}, and a plugin can replace or wrap it. */
@FunctionalInterface
public interface MailTransport {
    String CONFIGURED = "configuredTransport";

    /**
     * Sends the mail to {@link MimeMessage#getAllRecipients}, which on a second try can be fewer than its headers name.
     * Returns once the mail is safely elsewhere, and throws if it is not.
     *
     * @throws SendFailedException to tell the recipients apart. The queue does not try its valid sent or its invalid
     *     addresses again. After any other exception, the queue tries every recipient again.
     */
    void deliver(MimeMessage message) throws MessagingException, IOException;
}

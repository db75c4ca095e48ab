package dev.solstice.mail;

import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A mail read back from the queue. After a try that reached only some recipients, its headers still name them all, but
 * {@link #getAllRecipients} gives only those who are still waiting.
 */
final class QueuedMessage extends MimeMessage {
    /** Lists who has not got the mail. It is in the queue and in a kept file, and is never sent. */
    private static final String FAILED_RECIPIENTS = "X-Failed-Recipients";

    private final List<InternetAddress> waiting;

    QueuedMessage(byte[] stored) throws MessagingException {
        super(MailAddresses.utf8Session(), new ByteArrayInputStream(stored));
        waiting = MailAddresses.read(this, FAILED_RECIPIENTS);
        removeHeader(FAILED_RECIPIENTS);
        encodeDomains();
    }

    static byte[] bytesOf(MimeMessage message) throws MessagingException, IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        message.writeTo(bytes);
        return bytes.toByteArray();
    }

    /** The stored mail, marked as not yet sent to these recipients. */
    static MimeMessage unsentTo(byte[] stored, List<Address> recipients) throws MessagingException {
        MimeMessage message = new QueuedMessage(stored);
        message.setHeader(FAILED_RECIPIENTS, InternetAddress.toString(recipients.toArray(Address[]::new)));
        return message;
    }

    @Override
    public Address[] getAllRecipients() throws MessagingException {
        return waiting.isEmpty() ? super.getAllRecipients() : waiting.toArray(Address[]::new);
    }

    /** The first release queued mail without converting its domains. */
    private void encodeDomains() throws MessagingException {
        for (String header : Stream.concat(
                        MailAddresses.SENDER_HEADERS.stream(), MailAddresses.RECIPIENT_HEADERS.stream())
                .toList()) {
            List<InternetAddress> addresses = MailAddresses.read(this, header);
            addresses.forEach(address -> address.setAddress(MailAddresses.withAsciiDomain(address.getAddress())));
            MailAddresses.write(this, header, addresses);
        }
    }
}

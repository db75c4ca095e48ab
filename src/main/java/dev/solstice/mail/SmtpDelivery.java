package dev.solstice.mail;

import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** Sends one mail over SMTP. An address outside ASCII goes only to a server that offers SMTPUTF8 (RFC 6531). */
final class SmtpDelivery {
    private static final String NO_UTF8 = "the mail server lacks SMTPUTF8, so it takes only ASCII addresses";

    private final MimeMessage message;
    private final List<InternetAddress> recipients;
    private final DeliveryReport report = new DeliveryReport();

    SmtpDelivery(MimeMessage message) throws MessagingException {
        Address[] all = message.getAllRecipients();
        if (all == null) {
            throw new MessagingException("the mail has no recipient");
        }
        this.message = message;
        this.recipients =
                Arrays.stream(all).map(InternetAddress.class::cast).distinct().toList();
    }

    void sendThrough(JavaMailSenderImpl server) throws MessagingException {
        List<InternetAddress> utf8Senders = new ArrayList<>(utf8AddressesIn(MailAddresses.SENDER_HEADERS));
        String bounceAddress = server.getSession().getProperty("mail." + SmtpConnection.protocolOf(server) + ".from");
        if (bounceAddress != null) {
            Arrays.stream(InternetAddress.parseHeader(bounceAddress, true))
                    .filter(MailAddresses::needsUtf8)
                    .forEach(utf8Senders::add);
        }
        boolean utf8 = !utf8Senders.isEmpty()
                || !utf8AddressesIn(MailAddresses.RECIPIENT_HEADERS).isEmpty();
        try (SmtpConnection connection = SmtpConnection.open(server, utf8)) {
            if (!utf8 || connection.supportsExtension("SMTPUTF8")) {
                connection.send(message, recipients, report);
            } else if (utf8Senders.isEmpty()) {
                sendToAsciiRecipients(connection);
            } else {
                String reason = NO_UTF8 + ", and the sender or reply address is " + MailAddresses.describe(utf8Senders);
                recipients.forEach(recipient -> report.refused(recipient, reason));
            }
        }
        report.throwIfIncomplete();
    }

    /** The other recipients are refused, and are left out of the headers, which the server would not take otherwise. */
    private void sendToAsciiRecipients(SmtpConnection connection) throws MessagingException {
        recipients.stream().filter(MailAddresses::needsUtf8).forEach(recipient -> report.refused(recipient, NO_UTF8));
        List<InternetAddress> reachable = onlyAscii(recipients);
        if (reachable.isEmpty()) {
            return;
        }
        MimeMessage copy = new MimeMessage(message);
        for (String header : MailAddresses.RECIPIENT_HEADERS) {
            MailAddresses.write(copy, header, onlyAscii(MailAddresses.read(message, header)));
        }
        connection.send(copy, reachable, report);
    }

    private List<InternetAddress> utf8AddressesIn(List<String> headers) throws MessagingException {
        List<InternetAddress> addresses = new ArrayList<>();
        for (String header : headers) {
            addresses.addAll(MailAddresses.read(message, header));
        }
        return addresses.stream().filter(MailAddresses::needsUtf8).toList();
    }

    private static List<InternetAddress> onlyAscii(List<InternetAddress> addresses) {
        return addresses.stream()
                .filter(Predicate.not(MailAddresses::needsUtf8))
                .toList();
    }
}

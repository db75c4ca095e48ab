package dev.solstice.mail;

import static java.util.Objects.requireNonNullElse;

import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.util.StringUtils;

/**
 * A connection for one mail, which tells what became of each recipient. It notes the server's replies as they arrive,
 * because Jakarta Mail's exceptions lose them when the server hangs up after a refusal.
 */
final class SmtpConnection extends SMTPTransport {
    private record Reply(int code, String text) {
        private static final int SIGN_IN_REQUIRED = 530;

        boolean isFailure() {
            return code >= 400;
        }

        /** A demand to sign in is about the site's settings, which can be corrected while the mail waits. */
        boolean isPermanent() {
            return code >= 500 && code != SIGN_IN_REQUIRED;
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(SmtpConnection.class);

    private final List<Reply> recipientReplies = new ArrayList<>();
    private @Nullable Reply messageFailure;
    private String lastCommand = "";

    private SmtpConnection(Session session, String protocol) {
        super(session, new URLName(protocol, null, -1, null, null, null), protocol, protocol.equals("smtps"));
    }

    /** Connects and signs in. With {@code utf8}, commands are written in UTF-8 and the mail is announced as such. */
    static SmtpConnection open(JavaMailSenderImpl server, boolean utf8) throws MessagingException {
        Properties settings = new Properties();
        settings.putAll(server.getSession().getProperties());
        String protocol = protocolOf(server);
        settings.setProperty("mail." + protocol + ".sendpartial", "true");
        settings.setProperty(MailAddresses.ALLOW_UTF8, String.valueOf(utf8));
        SmtpConnection connection = new SmtpConnection(Session.getInstance(settings), protocol);
        String user = StringUtils.hasLength(server.getUsername()) ? server.getUsername() : null;
        connection.connect(server.getHost(), server.getPort(), user, user == null ? null : server.getPassword());
        return connection;
    }

    static String protocolOf(JavaMailSenderImpl server) {
        return requireNonNullElse(server.getProtocol(), JavaMailSenderImpl.DEFAULT_PROTOCOL);
    }

    /** Sends the mail to those recipients whom the server accepts, and enters each one's fate in the report. */
    void send(MimeMessage message, List<InternetAddress> recipients, DeliveryReport report) {
        Reply failure = transmit(message, recipients);
        for (int i = 0; i < recipients.size(); i++) {
            boolean failedAlone =
                    i < recipientReplies.size() && recipientReplies.get(i).isFailure();
            Reply verdict = failedAlone ? recipientReplies.get(i) : failure;
            if (verdict == null) {
                report.delivered(recipients.get(i));
            } else if (verdict.isPermanent()) {
                report.refused(recipients.get(i), verdict.text());
            } else {
                report.deferred(recipients.get(i), verdict.text());
            }
        }
    }

    /** Returns null if the server took the mail for at least one recipient. */
    private @Nullable Reply transmit(MimeMessage message, List<InternetAddress> recipients) {
        try {
            sendMessage(message, recipients.toArray(Address[]::new));
            return null;
        } catch (MessagingException e) {
            if (e instanceof SendFailedException partial
                    && requireNonNullElse(partial.getValidSentAddresses(), new Address[0]).length > 0) {
                return null;
            }
            String cause =
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            return requireNonNullElse(messageFailure, new Reply(0, cause.strip()));
        }
    }

    @Override
    protected void sendCommand(String command) throws MessagingException {
        lastCommand = command.split(" ", 2)[0];
        super.sendCommand(command);
    }

    @Override
    protected int readServerResponse() throws MessagingException {
        int code = super.readServerResponse();
        Reply reply = new Reply(code, getLastServerResponse().strip());
        if (lastCommand.equals("RCPT")) {
            recipientReplies.add(reply);
        } else if (reply.isFailure() && List.of("MAIL", "DATA", "BDAT", ".").contains(lastCommand)) {
            messageFailure = reply;
        }
        return code;
    }

    /** A failure at QUIT changes nothing about the mail, and must not cause it to be sent again. */
    @Override
    public synchronized void close() {
        try {
            super.close();
        } catch (MessagingException e) {
            LOG.debug("The mail server did not answer QUIT", e);
        }
    }
}

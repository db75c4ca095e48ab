package dev.solstice.mail;

import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.net.IDN;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes the addresses in a mail's headers, including those with letters outside ASCII. */
final class MailAddresses {
    static final List<String> SENDER_HEADERS = List.of("From", "Sender", "Reply-To");
    static final List<String> RECIPIENT_HEADERS = List.of("To", "Cc", "Bcc");

    /** Without this setting, Jakarta Mail keeps only the low byte of each letter, which names another mailbox. */
    static final String ALLOW_UTF8 = "mail.mime.allowutf8";

    /** {@link IDN} follows IDNA2003, which turns these letters into others: {@code faß.de} would be {@code fass.de}. */
    private static final Pattern CHANGED_BY_IDNA2003 = Pattern.compile("[ßẞς\\u200C\\u200D]");

    private MailAddresses() {}

    /** A session for messages that keep their headers in UTF-8. */
    static Session utf8Session() {
        Properties settings = new Properties();
        settings.setProperty(ALLOW_UTF8, "true");
        return Session.getInstance(settings);
    }

    /** The address with its domain in Punycode. A domain that cannot be converted safely stays as it is. */
    static String withAsciiDomain(String address) {
        int domainStart = address.lastIndexOf('@') + 1;
        String domain = address.substring(domainStart);
        if (CHANGED_BY_IDNA2003.matcher(domain).find()) {
            return address;
        }
        try {
            return address.substring(0, domainStart) + IDN.toASCII(domain, IDN.USE_STD3_ASCII_RULES);
        } catch (IllegalArgumentException notValidInIdna2003) {
            return address;
        }
    }

    /** True if only a server with the SMTPUTF8 extension can take this address. */
    static boolean needsUtf8(InternetAddress address) {
        return address.getAddress().chars().anyMatch(letter -> letter > 0x7F);
    }

    static List<InternetAddress> read(MimeMessage message, String header) throws MessagingException {
        String value = message.getHeader(header, ",");
        return value == null ? List.of() : List.of(InternetAddress.parseHeader(value, true));
    }

    /** Unlike the message's own setters in a UTF-8 session, this encodes the names, so that any server takes them. */
    static void write(MimeMessage message, String header, List<InternetAddress> addresses) throws MessagingException {
        if (addresses.isEmpty()) {
            message.removeHeader(header);
            return;
        }
        message.setHeader(header, InternetAddress.toString(addresses.toArray(Address[]::new), header.length() + 2));
    }

    /** The addresses without their names, for a sentence. */
    static String describe(List<InternetAddress> addresses) {
        return addresses.stream().map(InternetAddress::getAddress).collect(Collectors.joining(", "));
    }
}

package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.springframework.mail.javamail.MimeMessageHelper;

/** Turns a {@link Letter} into the MIME message that is sent. */
final class MimeMessages {
    private MimeMessages() {}

    static MimeMessage of(Letter letter) throws MessagingException, IOException {
        MimeMessage message = new MimeMessage(MailAddresses.utf8Session());
        boolean bothForms = !letter.text.isEmpty() && !letter.html.isEmpty();
        MimeMessageHelper helper = new MimeMessageHelper(
                message, bothForms || !letter.attachments.isEmpty() || !letter.images.isEmpty(), UTF_8.name());
        for (Map.Entry<Letter.Party, List<InternetAddress>> party : letter.parties.entrySet()) {
            List<InternetAddress> addresses = party.getValue();
            int first = party.getKey() == Letter.Party.FROM ? addresses.size() - 1 : 0;
            MailAddresses.write(message, headerOf(party.getKey()), addresses.subList(first, addresses.size()));
        }
        helper.setSubject(letter.subject);
        if (bothForms) {
            helper.setText(letter.text, letter.html);
        } else {
            helper.setText(letter.text + letter.html, letter.text.isEmpty());
        }
        for (Map.Entry<String, Letter.Attachment> image : letter.images.entrySet()) {
            MimeBodyPart part = partOf(image.getValue(), Part.INLINE);
            part.setContentID("<" + image.getKey() + ">");
            helper.getMimeMultipart().addBodyPart(part);
        }
        for (Letter.Attachment attachment : letter.attachments) {
            helper.getRootMimeMultipart().addBodyPart(partOf(attachment, Part.ATTACHMENT));
        }
        message.saveChanges();
        return message;
    }

    private static String headerOf(Letter.Party party) {
        return switch (party) {
            case FROM -> "From";
            case TO -> "To";
            case CC -> "Cc";
            case BCC -> "Bcc";
            case REPLY_TO -> "Reply-To";
        };
    }

    /** Writes the headers itself, because Jakarta Mail would encode the file's name in the character set of the locale. */
    private static MimeBodyPart partOf(Letter.Attachment file, String disposition)
            throws MessagingException, IOException {
        MimeBodyPart part = new MimeBodyPart();
        try (InputStream content = file.content().getInputStream()) {
            part.setDataHandler(new DataHandler(new ByteArrayDataSource(content, file.type())));
        }
        ContentType type = new ContentType(file.type());
        ParameterList typeParameters = type.getParameterList() == null ? new ParameterList() : type.getParameterList();
        typeParameters.set("name", file.name(), UTF_8.name());
        type.setParameterList(typeParameters);
        part.setHeader("Content-Type", type.toString());

        ParameterList name = new ParameterList();
        name.set("filename", file.name(), UTF_8.name());
        part.setHeader("Content-Disposition", new ContentDisposition(disposition, name).toString());
        // Any other encoding would let a mail server change the file's line ends.
        part.setHeader("Content-Transfer-Encoding", "base64");
        return part;
    }
}

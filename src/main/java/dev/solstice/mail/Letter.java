package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Html;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamSource;

/** A mail being written. Nothing that goes into a header may hold a line break. */
public final class Letter {
    /** The headers that hold addresses. */
    public enum Party {
        FROM,
        TO,
        CC,
        BCC,
        REPLY_TO
    }

    public record Attachment(String name, String type, InputStreamSource content) {
        public Attachment {
            name = oneLine(name);
            type = oneLine(type);
        }

        /** An empty type means the one that the name implies. */
        public static Attachment of(String name, String type, byte[] content) {
            return new Attachment(
                    name,
                    type.isEmpty()
                            ? RelativePath.parse(name).flatMap(MediaTypes::of).orElse("application/octet-stream")
                            : type,
                    new ByteArrayResource(content));
        }
    }

    final Map<Party, List<InternetAddress>> parties = new EnumMap<>(Party.class);
    final List<Attachment> attachments = new ArrayList<>();
    final Map<String, Attachment> images = new LinkedHashMap<>();
    String subject = "";
    String text = "";
    String html = "";

    /** The name can be empty. */
    public void add(Party party, String address, String name) {
        if (!Formats.isEmail(address.strip())) {
            throw new PhpError("\"" + Texts.abbreviate(address) + "\" is not a mail address");
        }
        try {
            parties.computeIfAbsent(party, unused -> new ArrayList<>())
                    .add(new InternetAddress(
                            MailAddresses.withAsciiDomain(address.strip()),
                            name.isEmpty() ? null : oneLine(name),
                            UTF_8.name()));
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException("every Java runtime has UTF-8", e);
        }
    }

    /** Removes the addresses that were added for that header. */
    public void clear(Party party) {
        parties.remove(party);
    }

    public void subject(String newSubject) {
        subject = oneLine(newSubject);
    }

    /** Either form can be empty. */
    public void body(String plainText, String markup) {
        text = plainText;
        html = markup;
    }

    public void attach(Attachment file) {
        attachments.add(file);
    }

    /** Adds an image for the HTML to show, and gives its {@code src}. */
    public String embed(Attachment image) {
        String id = "image" + (images.size() + 1);
        images.put(id, image);
        return "cid:" + id;
    }

    public String subject() {
        return subject;
    }

    public String text() {
        return text;
    }

    public String html() {
        return html;
    }

    /** With the images in it, for a browser. */
    public String standaloneHtml() throws IOException {
        String whole = html;
        for (Map.Entry<String, Attachment> image : images.entrySet()) {
            whole = whole.replace(
                    "\"cid:" + image.getKey() + '"',
                    "\"data:" + Html.escape(image.getValue().type()) + ";base64,"
                            + Base64.getEncoder()
                                    .encodeToString(image.getValue()
                                            .content()
                                            .getInputStream()
                                            .readAllBytes())
                            + '"');
        }
        return whole;
    }

    private static String oneLine(String header) {
        return header.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]++", " ");
    }
}

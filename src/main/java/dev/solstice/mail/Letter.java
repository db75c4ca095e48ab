package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Formats;
import jakarta.mail.internet.InternetAddress;
import java.io.UnsupportedEncodingException;
import java.util.ArrayList;
import java.util.EnumMap;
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

    record Attachment(String name, String type, InputStreamSource content) {}

    final Map<Party, List<InternetAddress>> parties = new EnumMap<>(Party.class);
    final List<Attachment> attachments = new ArrayList<>();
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
                    .add(new InternetAddress(address.strip(), name.isEmpty() ? null : oneLine(name), UTF_8.name()));
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException("every Java runtime has UTF-8", e);
        }
    }

    public void subject(String newSubject) {
        subject = oneLine(newSubject);
    }

    /** Either form can be empty. */
    public void body(String plainText, String markup) {
        text = plainText;
        html = markup;
    }

    public void attach(String name, String type, byte[] content) {
        attachments.add(new Attachment(oneLine(name), oneLine(type), new ByteArrayResource(content)));
    }

    private static String oneLine(String header) {
        return header.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]++", " ");
    }
}

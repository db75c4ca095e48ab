package dev.solstice.render;

import dev.solstice.render.http.Reply;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** Keeps feeds, sitemaps and other XML well-formed, whatever characters the content has. */
public final class XmlReplies {
    private static final Pattern XML_TYPE = Pattern.compile("(?i)\\s*+[\\w-]++/(?:[\\w.-]++\\+)?xml\\s*+(?:;.*)?");

    /** Word processors paste these for a line or page break, so they stand between words. */
    private static final Pattern BREAKS = Pattern.compile("[\\x0B\\x0C]");

    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]");

    private XmlReplies() {}

    public static boolean isXml(Reply reply) {
        return XML_TYPE.matcher(reply.headers().getOrDefault(HttpHeaders.CONTENT_TYPE, ""))
                .matches();
    }

    /** Removes the characters that XML 1.0 forbids even as references. A reply of any other type stays as it is. */
    static Reply withoutForbiddenCharacters(Reply reply) {
        if (!isXml(reply)) {
            return reply;
        }
        String spaced = BREAKS.matcher(reply.body()).replaceAll(" ");
        return reply.withBody(FORBIDDEN.matcher(spaced).replaceAll(""));
    }
}

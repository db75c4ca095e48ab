package dev.solstice.render;

import dev.solstice.render.http.Reply;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** Keeps feeds, sitemaps and other XML well-formed, whatever characters the content has. */
public final class XmlReplies {
    private static final Pattern XML_TYPE = Pattern.compile("(?i)\\s*+[\\w-]++/(?:[\\w.-]++\\+)?xml\\s*+(?:;.*)?");

    private static final Pattern OTHER_CHARSET =
            Pattern.compile("(?i)(?:;\\s*+charset|<\\?xml[^>]{0,100}?\\sencoding)\\s*+=\\s*+[\"']?+(?!utf-?8)");
    private static final int DECLARATION_LENGTH = 200;
    /** Word processors paste these for a line or page break, so they stand between words. */
    private static final Pattern BREAKS = Pattern.compile("[\\x0B\\x0C]");

    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]");

    private XmlReplies() {}

    public static boolean isXml(Reply reply) {
        return XML_TYPE.matcher(reply.headers().getOrDefault(HttpHeaders.CONTENT_TYPE, ""))
                .matches();
    }

    /** Removes the characters that XML 1.0 forbids even as references. Any reply but XML in UTF-8 stays as it is. */
    static Reply withoutForbiddenCharacters(Reply reply) {
        if (!isXml(reply) || hasOtherCharset(reply)) {
            return reply;
        }
        String spaced = BREAKS.matcher(reply.body()).replaceAll(" ");
        return reply.withBody(FORBIDDEN.matcher(spaced).replaceAll(""));
    }

    private static boolean hasOtherCharset(Reply reply) {
        String start = reply.body().substring(0, Math.min(reply.body().length(), DECLARATION_LENGTH));
        return OTHER_CHARSET
                .matcher(reply.headers().get(HttpHeaders.CONTENT_TYPE) + "\n" + start)
                .find();
    }
}

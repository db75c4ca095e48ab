package dev.solstice.value.format;

import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unbescape.html.HtmlEscape;

/** PHP's functions for HTML text. */
public final class Html {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:[a-zA-Z][a-zA-Z0-9]{1,31}|#\\d{1,7}|#[xX]\\p{XDigit}{1,6});");
    private static final Pattern SPECIAL_ENTITY = Pattern.compile("&(?:amp|lt|gt|quot|#0*39|#x27);");
    private static final Pattern TAG_NAME = Pattern.compile("</?([^\\s/>]*)");
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\n\r|\n|\r");
    private static final Pattern SPACE_BETWEEN_TAGS = Pattern.compile(">\\s++<");

    private Html() {}

    /** PHP's {@code htmlspecialchars}. */
    public static String escape(String text) {
        return escape(text, true);
    }

    /** Like {@link #escape(String)}, but entities that are already there stay. This is Winter's {@code e()}. */
    public static String escapeOnce(String text) {
        return escape(text, false);
    }

    private static String escape(String text, boolean entitiesToo) {
        StringBuilder escaped = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            String entity = switch (text.charAt(i)) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '"' -> "&quot;";
                case '\'' -> "&#039;";
                case '&' -> entitiesToo || !startsEntity(text, i) ? "&amp;" : null;
                default -> null;
            };
            if (entity != null) {
                escaped = escaped == null ? new StringBuilder(text.length() + 32) : escaped;
                escaped.append(text, copied, i).append(entity);
                copied = i + 1;
            }
        }
        return escaped == null
                ? text
                : escaped.append(text, copied, text.length()).toString();
    }

    private static boolean startsEntity(String text, int at) {
        Matcher entity = ENTITY.matcher(text).region(at, text.length());
        return entity.lookingAt() && !decodeEntities(entity.group()).equals(entity.group());
    }

    /** PHP's {@code htmlentities}, leaving entities that are already there. */
    public static String encodeEntities(String text) {
        StringBuilder encoded = new StringBuilder();
        escapeOnce(text).codePoints().forEach(point -> {
            String character = Character.toString(point);
            String entity = point < 0x80 ? character : HtmlEscape.escapeHtml4(character);
            encoded.append(entity.startsWith("&#") ? character : entity);
        });
        return encoded.toString();
    }

    /** PHP's {@code html_entity_decode}. */
    public static String decodeEntities(String text) {
        return decode(ENTITY, text);
    }

    /** PHP's {@code htmlspecialchars_decode}. */
    public static String unescape(String text) {
        return decode(SPECIAL_ENTITY, text);
    }

    private static String decode(Pattern entities, String text) {
        return entities.matcher(text).replaceAll(entity -> {
            String decoded = HtmlEscape.unescapeHtml(entity.group());
            // A browser would also read the start of "&copyright;" as an entity. PHP does not.
            return Matcher.quoteReplacement(Texts.length(decoded) == 1 ? decoded : entity.group());
        });
    }

    /** PHP's {@code strip_tags}. The {@code allowed} names are in lower case. */
    public static String stripTags(String html, Set<String> allowed) {
        StringBuilder text = new StringBuilder(html.length());
        int at = 0;
        while (at < html.length()) {
            char c = html.charAt(at);
            if (c != '<' || (at + 1 < html.length() && Character.isWhitespace(html.charAt(at + 1)))) {
                text.append(c == 0 ? "" : c);
                at++;
                continue;
            }
            int end = endOfTag(html, at);
            Matcher name = TAG_NAME.matcher(html).region(at, end);
            if (html.charAt(end - 1) == '>' && name.lookingAt() && allowed.contains(Texts.lower(name.group(1)))) {
                text.append(html, at, end);
            }
            at = end;
        }
        return text.toString();
    }

    private static int endOfTag(String html, int start) {
        if (html.startsWith("<!--", start)) {
            int close = html.indexOf("-->", start + 2);
            return close < 0 ? html.length() : close + 3;
        }
        char quote = 0;
        int depth = 0;
        for (int at = start; at < html.length(); at++) {
            char c = html.charAt(at);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '<') {
                depth++;
            } else if (c == '>' && --depth == 0) {
                return at + 1;
            }
        }
        return html.length();
    }

    public static String nl2br(String text) {
        return nl2br(text, true);
    }

    public static String nl2br(String text, boolean xhtml) {
        return LINE_BREAK.matcher(text).replaceAll(xhtml ? "<br />$0" : "<br>$0");
    }

    /** Removes the white space between tags and at both ends. */
    public static String spaceless(String html) {
        return Texts.trim(SPACE_BETWEEN_TAGS.matcher(html).replaceAll("><"));
    }

    /** Attributes as Winter prints them, each with a space before it. Null leaves one out; a list item is its own name. */
    public static String attributes(PhpArray attributes) {
        StringBuilder html = new StringBuilder();
        for (PhpArray.Entry attribute : attributes) {
            Object value = attribute.value();
            if (value == null) {
                continue;
            }
            String text = Values.toText(value);
            if (value instanceof PhpArray) {
                String json = Json.encode(value, 0);
                text = escape(json.substring(1, json.length() - 1));
            }
            String name = attribute.key() instanceof String key ? key : text;
            html.append(' ')
                    .append(escape(name))
                    .append("=\"")
                    .append(escapeOnce(text))
                    .append('"');
        }
        return html.toString();
    }

    /** PHP's {@code strip_tags}, which takes the tags to keep as a list of names or as {@code "<a><b>"}. */
    public static String stripTags(Call call) {
        List<String> names = call.get(1) instanceof PhpArray
                ? call.strings(1)
                : List.of(call.string(1).split("[<>/]", -1));
        return stripTags(
                call.string(0),
                names.stream().filter(name -> !name.isEmpty()).map(Texts::lower).collect(Collectors.toSet()));
    }
}

package dev.solstice.value.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens HTML to a number of visible characters, and closes the tags left open. */
public final class HtmlExcerpt {
    /** A tag, an entity, or a character outside ASCII: what must not be cut in two. */
    private static final Pattern UNIT =
            Pattern.compile("</?([a-z][a-z0-9]*+)[^<>]*+>|&#?[a-zA-Z0-9]++;|[^\\x00-\\x7F]");

    private static final Pattern WHITESPACE = Pattern.compile("\\s+");
    private static final Set<String> VOID = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    private HtmlExcerpt() {}

    /** As in Winter, {@code end} is added only if the cut falls before some tag, entity or non-ASCII character. */
    public static String of(String html, int limit, String end) {
        StringBuilder excerpt = new StringBuilder();
        Deque<String> open = new ArrayDeque<>();
        Matcher unit = UNIT.matcher(html);
        int room = limit;
        int at = 0;
        while (room > 0 && unit.find()) {
            String text = html.substring(at, unit.start());
            int visible = WHITESPACE.matcher(text).replaceAll(" ").length();
            excerpt.append(text, 0, visible > room ? room : text.length());
            room -= visible;
            if (room <= 0) {
                excerpt.append(end);
                break;
            }
            excerpt.append(unit.group());
            at = unit.end();
            if (unit.group(1) == null) {
                room--;
            } else if (unit.group().startsWith("</")) {
                open.poll();
            } else if (!unit.group().endsWith("/>") && !VOID.contains(unit.group(1))) {
                open.push(unit.group(1));
            }
        }
        if (room > 0) {
            excerpt.append(html, at, at + Math.min(room, html.length() - at));
        }
        open.forEach(tag -> excerpt.append("</").append(tag).append('>'));
        return excerpt.toString();
    }
}

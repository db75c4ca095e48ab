package dev.solstice.twig.runtime;

import dev.solstice.value.Markup;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import java.net.URL;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Twig's escaping strategies. */
public enum Escaper {
    HTML,
    HTML_ATTR,
    JS,
    CSS,
    URL;

    public static @Nullable Escaper find(String name) {
        return Arrays.stream(values())
                .filter(escaper -> Texts.lower(escaper.name()).equals(name))
                .findFirst()
                .orElse(null);
    }

    public static Escaper named(String name) {
        Escaper escaper = find(name);
        if (escaper == null) {
            throw new PhpError("unknown escaping strategy \"" + Texts.abbreviate(name)
                    + "\". Use html, html_attr, js, css or url");
        }
        return escaper;
    }

    /** Whether text escaped this way needs no further escaping the other way. */
    public boolean covers(Escaper other) {
        return this == other || (this == HTML_ATTR && other == HTML);
    }

    /** Escapes a value unless it is {@link Markup}. */
    public @Nullable Object escapeUnlessSafe(@Nullable Object value) {
        return value instanceof Markup ? value : escapeValue(value);
    }

    /** Escapes text and printable objects. Numbers, arrays and the like are returned as they are. */
    public @Nullable Object escapeValue(@Nullable Object value) {
        boolean text = Values.isText(value) || (value instanceof PhpObject object && object.text() != null);
        return text ? escape(Values.toText(value)) : value;
    }

    public String escape(String text) {
        return switch (this) {
            case HTML -> Html.escape(text);
            case URL -> Urls.encode(text);
            case JS -> escapeAllBut(text, ",._", Escaper::javascript);
            case CSS -> escapeAllBut(text, "", point -> "\\" + hex(point, 1) + " ");
            case HTML_ATTR -> escapeAllBut(text, ",.-_", Escaper::attribute);
        };
    }

    private static String escapeAllBut(String text, String kept, IntFunction<String> escape) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            if ((point < 0x80 && Character.isLetterOrDigit(point)) || kept.indexOf(point) >= 0) {
                escaped.append((char) point);
            } else {
                escaped.append(escape.apply(point));
            }
        });
        return escaped.toString();
    }

    private static String javascript(int point) {
        int named = "\\/\b\f\n\r\t".indexOf(point);
        if (named >= 0) {
            return "\\" + "\\/bfnrt".charAt(named);
        }
        return Character.toString(point)
                .chars()
                .mapToObj(unit -> "\\u" + hex(unit, 4))
                .collect(Collectors.joining());
    }

    private static String attribute(int point) {
        if ((point < ' ' && "\t\n\r".indexOf(point) < 0) || point == 0x7F) {
            return "&#xFFFD;";
        }
        return "\"&<>".indexOf(point) >= 0
                ? Html.escape(Character.toString(point))
                : "&#x" + hex(point, point < 0x80 ? 2 : 4) + ";";
    }

    private static String hex(int number, int digits) {
        String hex = Texts.upper(Integer.toHexString(number));
        return "0".repeat(Math.max(0, digits - hex.length())) + hex;
    }
}

package dev.solstice.asset;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the backslash escapes of CSS, in which {@code \(} and {@code \28} both stand for a parenthesis. */
final class CssEscapes {
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:(\\p{XDigit}{1,6})\\s?|(.))");
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private CssEscapes() {}

    static String decode(String css) {
        return ESCAPE.matcher(css).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
    }

    private static String character(MatchResult escape) {
        if (escape.group(1) == null) {
            return escape.group(2);
        }
        int codePoint = Integer.parseInt(escape.group(1), 16);
        return Character.toString(Character.isValidCodePoint(codePoint) ? codePoint : REPLACEMENT_CHARACTER);
    }
}

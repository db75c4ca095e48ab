package dev.solstice.asset;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the backslash escapes of CSS, in which {@code \(} and {@code \28} both stand for a parenthesis. */
final class CssEscapes {
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:(\\p{XDigit}{1,6})\\s?|(.))");
    /** A backslash before a name or "..", unless it starts a hexadecimal escape that is closed as one. */
    private static final Pattern WINDOWS_SEPARATOR =
            Pattern.compile("\\\\(?=[\\w-]|\\.\\.)(?!\\p{XDigit}{1,5}\\s|00\\p{XDigit}{4})");

    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private CssEscapes() {}

    /** Themes made on Windows have addresses such as {@code ..\img\a.png}, whose backslashes are no escapes. */
    static String withForwardSlashes(String address) {
        return WINDOWS_SEPARATOR.matcher(address).replaceAll("/");
    }

    static String decode(String address) {
        return ESCAPE.matcher(withForwardSlashes(address))
                .replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
    }

    private static String character(MatchResult escape) {
        if (escape.group(1) == null) {
            return escape.group(2);
        }
        int codePoint = Integer.parseInt(escape.group(1), 16);
        return Character.toString(Character.isValidCodePoint(codePoint) ? codePoint : REPLACEMENT_CHARACTER);
    }
}

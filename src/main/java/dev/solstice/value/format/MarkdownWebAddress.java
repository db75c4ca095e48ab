package dev.solstice.value.format;

import dev.solstice.value.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a bare web address starts and ends in Markdown. */
final class MarkdownWebAddress {
    private static final String SCHEME = "(?:https?|ftp)://";
    private static final String CREDENTIALS = "[\\pL\\pN_.%-]++(?::[\\pL\\pN_.%-]++)?@";
    private static final Pattern START =
            Pattern.compile(SCHEME + "(?:" + CREDENTIALS + ")?|www\\.", Pattern.CASE_INSENSITIVE);

    /** A name with dots can be in any script, and its last label has no hyphen. */
    private static final String HOST = "(?:xn--[a-z0-9-]++\\.)*+xn--[a-z0-9-]++\\.?"
            + "|(?:[\\pL\\pN\\pS\\pM_-]++\\.){1,127}[\\pL\\pN\\pM]++\\.?"
            + "|[a-z0-9_-]++\\.?"
            + "|\\[[0-9a-f.]*+:[0-9a-f:.]++]";

    private static final Pattern ADDRESS = Pattern.compile(
            "(?:" + START.pattern() + ")(?:" + HOST + ")(?::[0-9]++)?" + part("/", "/") + part("\\?", "/?\\[\\]")
                    + part("#", "/?"),
            Pattern.CASE_INSENSITIVE);

    private static final Pattern ENTITY_AT_END = Pattern.compile("&[A-Za-z0-9]++;$");

    private MarkdownWebAddress() {}

    /** An optional path, query or fragment, which allows some characters besides those that all three do. */
    private static String part(String opening, String alsoAllowed) {
        return "(?:" + opening + "(?:[\\pL\\pN._~!$&'()*+,;=:@" + alsoAllowed + "-]++|%\\p{XDigit}{2})*+)?";
    }

    /** Whether an address can start after this character, which is 0 at the start of the text. */
    static boolean canFollow(int character) {
        return character <= ' ' || "*_~(".indexOf(character) >= 0;
    }

    static boolean canStartWith(String text) {
        return START.matcher(text).lookingAt();
    }

    /** The address that a word starts with, without the punctuation of the sentence around it. Empty if there is none. */
    static String atStartOf(String word) {
        Matcher found = ADDRESS.matcher(word);
        if (!found.lookingAt()) {
            return "";
        }
        String address = ENTITY_AT_END
                .matcher(Texts.trim(found.group(), "?!.,:*_~", false, true))
                .replaceFirst("");
        int unopened = address.endsWith(")") ? count(address, ')') - count(address, '(') : 0;
        return address.substring(0, address.length() - Math.max(0, unopened));
    }

    private static int count(String text, char wanted) {
        return (int) text.chars().filter(character -> character == wanted).count();
    }
}

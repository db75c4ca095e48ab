package dev.solstice.template;

import dev.solstice.value.NestedArray;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads PHP's INI syntax. Values are literal: nothing is expanded or calculated. After an error it goes on at the next
 * line, so that a page with a broken title still has its URL, and can show the error there.
 */
final class IniScanner {
    /** A section's header or a setting, and where its line ends. */
    sealed interface Item {
        int end();
    }

    record Header(String name, int line, int end) implements Item {}

    /** The value was written from {@code valueStart} up to {@code valueEnd}. */
    record Setting(String key, String value, int line, int valueStart, int valueEnd, int end) implements Item {}

    record Failure(String message, int line, int end) implements Item {}

    private static final Set<String> TRUE = Set.of("true", "on", "yes");
    private static final Set<String> FALSE = Set.of("false", "off", "no", "none", "null");

    private final String text;
    private final List<Item> items = new ArrayList<>();
    /** The quotes that are known to have no partner from here on. Remembering them keeps the scan linear. */
    private final Set<Character> unclosed = new HashSet<>();

    private int at;
    private int line = 1;

    private IniScanner(String text) {
        this.text = text;
    }

    static List<Item> scan(String text) {
        IniScanner scanner = new IniScanner(text);
        while (scanner.at < text.length()) {
            int start = scanner.at;
            scanner.readLine();
            scanner.at = scanner.endOfLine();
            scanner.line += LineEnds.count(text, start, scanner.at);
        }
        return scanner.items;
    }

    private void readLine() {
        skipBlanks();
        if (atEndOfValue() || text.charAt(at) == '#') {
            return;
        }
        String rest = text.substring(at, endOfLine());
        if (rest.startsWith("[")) {
            readHeader(rest);
            return;
        }
        int equals = rest.indexOf('=');
        int comment = rest.indexOf(';');
        if (equals < 0 || (comment >= 0 && comment < equals)) {
            readBareKey(comment < 0 ? rest : rest.substring(0, comment));
            return;
        }
        String key = rest.substring(0, equals).strip();
        List<String> path = NestedArray.path(key);
        if (key.isEmpty()
                || path.get(0).contains("\"")
                || path.get(0).contains("[")
                || path.size() > NestedArray.MAX_DEPTH) {
            fail("\"" + Texts.abbreviate(key) + "\" is not a valid name for a setting");
            return;
        }
        at += equals + 1;
        readValue(key);
    }

    private void readHeader(String rest) {
        int close = rest.indexOf(']');
        if (close < 0) {
            fail("the section's name has no closing ]");
        } else {
            items.add(new Header(unquote(rest.substring(1, close)), line, endOfLine()));
        }
    }

    /** PHP passes over a line of plain words. With anything else on it, an equals sign was probably forgotten. */
    private void readBareKey(String words) {
        if (words.chars().anyMatch(c -> "\"&|^$~(){}![".indexOf(c) >= 0)) {
            fail(
                    "expected a setting such as name = \"value\". If this line is markup, a == line is missing or misplaced");
        }
    }

    /** A value is any run of quoted and unquoted pieces. Blanks next to a double quote are not part of it. */
    private void readValue(String key) {
        skipBlanks();
        int start = at;
        int end = at;
        boolean quoted = false;
        StringBuilder value = new StringBuilder();
        while (!atEndOfValue()) {
            char first = text.charAt(at);
            if (first == '"' || (first == '\'' && at == start)) {
                if (!readQuoted(first, value)) {
                    at = start;
                    fail("the value of \"" + Texts.abbreviate(key) + "\" has no closing quote");
                    return;
                }
                quoted = true;
                end = at;
                skipBlanks();
            } else {
                int from = at;
                while (!atEndOfValue() && text.charAt(at) != '"') {
                    at++;
                }
                String bare = text.substring(from, at).stripTrailing();
                value.append(bare);
                end = from + bare.length();
            }
        }
        items.add(
                new Setting(key, quoted ? value.toString() : keyword(value.toString()), line, start, end, endOfLine()));
    }

    private boolean readQuoted(char quote, StringBuilder value) {
        if (unclosed.contains(quote)) {
            return false;
        }
        for (at++; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == quote) {
                at++;
                return true;
            }
            if (c == '\\' && quote == '"' && escapes(at + 1)) {
                value.append(text.charAt(++at));
            } else if (!text.startsWith("\r\n", at)) {
                value.append(c);
            }
        }
        unclosed.add(quote);
        return false;
    }

    /** A quote that ends its line closes the value even after a backslash, so that "C:\temp\" can be written. */
    private boolean escapes(int next) {
        if (text.startsWith("\"", next)) {
            return next + 1 < text.length() && "\r\n".indexOf(text.charAt(next + 1)) < 0;
        }
        return text.startsWith("\\", next) || text.startsWith("$", next);
    }

    private static String keyword(String bare) {
        String lower = Texts.lower(bare);
        return TRUE.contains(lower) ? "1" : FALSE.contains(lower) ? "" : bare;
    }

    static String unquote(String name) {
        String text = name.strip();
        boolean quoted =
                text.length() >= 2 && "\"'".indexOf(text.charAt(0)) >= 0 && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    private void fail(String message) {
        items.add(new Failure(message, line, endOfLine()));
    }

    private boolean atEndOfValue() {
        return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == ';' || text.startsWith("\r\n", at);
    }

    private void skipBlanks() {
        while (!atEndOfValue() && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
    }

    private int endOfLine() {
        int lineEnd = text.indexOf('\n', at);
        return lineEnd < 0 ? text.length() : lineEnd + 1;
    }
}

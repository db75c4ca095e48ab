package dev.solstice.template;

import dev.solstice.value.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads YAML text from start to end and writes the rewritten text, for {@link YamlQuoter} and {@link YamlFlowQuoter}. */
final class YamlCursor {
    private static final Pattern BLANKS = Pattern.compile("[ \\t]++");
    private static final Pattern SINGLE_QUOTED = Pattern.compile("'(?:[^']++|'')*+'?");
    private static final Pattern DOUBLE_QUOTED = Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"?");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");

    private static final Pattern ANCHOR = Pattern.compile("&[^\\s:,\\[\\]{}]++(?=\\s|\\z)");
    private static final Pattern ALIAS = Pattern.compile("\\*[^\\s*:,\\[\\]{}]++(?=[ \\t]*+(?:[#,\\]}\\n]|\\z))");
    private static final Pattern SIGN_IN_NAME = Pattern.compile("(?<=.)[./*&]");

    /** Three exclamation marks are not a tag: they mark an important version in a plugin's changelog. */
    private static final Pattern TAG = Pattern.compile("(?!!!!)![^\\s:,\\[\\]{}]*+(?=\\s|\\z)");

    private final String text;
    private final StringBuilder output = new StringBuilder();
    private int position;

    YamlCursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return position == text.length();
    }

    /** A line end at the end of the text. */
    char next() {
        return atEnd() ? '\n' : text.charAt(position);
    }

    int position() {
        return position;
    }

    /** What the pattern matches here, without moving on. Null if it does not. */
    @Nullable String peek(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length()).useTransparentBounds(true);
        return matcher.lookingAt() ? matcher.group() : null;
    }

    /** Moves past what the pattern matches here, and returns it. That is empty if it does not match. */
    String take(Pattern pattern) {
        String found = peek(pattern);
        if (found == null) {
            return "";
        }
        position += found.length();
        return found;
    }

    /** Like {@link #take}, and writes the text as it is. False if there was none. */
    boolean copy(Pattern pattern) {
        String found = take(pattern);
        output.append(found);
        return !found.isEmpty();
    }

    void copyCharacter() {
        if (!atEnd()) {
            output.append(text.charAt(position++));
        }
    }

    void skipCharacter() {
        position++;
    }

    /** Writes a space for each space or tab. */
    void copyBlanks() {
        output.append(" ".repeat(take(BLANKS).length()));
    }

    /** Copies an anchor or a tag if one starts here, with the blanks after it. */
    boolean copyProperty() {
        if (!copyName(ANCHOR) && !copy(TAG)) {
            return false;
        }
        copyBlanks();
        return true;
    }

    /** A value can have both an anchor and a tag. */
    void copyProperties() {
        if (copyProperty()) {
            copyProperty();
        }
    }

    boolean copyAlias() {
        return copyName(ALIAS);
    }

    /** Copies a quoted scalar if one starts here, and rewrites the escapes that YAML 1.1 lacks. */
    boolean copyQuoted() {
        String doubleQuoted = take(DOUBLE_QUOTED);
        output.append(ESCAPE.matcher(doubleQuoted).replaceAll(escape -> switch (escape.group(1)) {
            case "/" -> "/";
            case "\t" -> "\\\\t";
            default -> "$0";
        }));
        return !doubleQuoted.isEmpty() || copy(SINGLE_QUOTED);
    }

    void write(String rewritten) {
        output.append(rewritten);
    }

    /** Writes an unquoted scalar in quotes, unless it is a number or the like. The blanks at its end stay outside. */
    void writeScalar(String scalar) {
        String value = Texts.trim(scalar, " \t\n", false, true);
        boolean needsQuotes = value.equals(YamlScalars.evaluate(value)) && !value.equals("<<");
        output.append(needsQuotes ? "'" + value.replace("'", "''") + "'" : value);
        output.append(scalar.substring(value.length()).replace('\t', ' '));
    }

    String output() {
        return output.toString();
    }

    /** Copies an anchor or an alias, with a number for each sign that SnakeYAML does not allow in its name. */
    private boolean copyName(Pattern pattern) {
        String name = take(pattern);
        output.append(
                SIGN_IN_NAME.matcher(name).replaceAll(sign -> "_" + sign.group().codePointAt(0)));
        return !name.isEmpty();
    }
}

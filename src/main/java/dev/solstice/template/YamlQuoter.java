package dev.solstice.template;

import java.util.regex.Pattern;

/**
 * Rewrites the YAML that Winter reads as standard YAML, and keeps every line on its number. Winter takes all that follows
 * a key for its value, whichever signs it holds, so each unquoted key and value is put in quotes. Tabs that are not
 * indentation become spaces. The structure is left to the parser, and so is whatever is really wrong.
 */
final class YamlQuoter {
    private static final Pattern INDENTATION = Pattern.compile(" ++");
    private static final Pattern EMPTY_LINE = Pattern.compile("[ \\t]*+(?:#[^\\n]*+)?(?=\\n|\\z)");
    private static final Pattern DIRECTIVE = Pattern.compile("%YAML[: ][\\d.]++[^\\n]*+");
    private static final Pattern MARKER = Pattern.compile("(?:---|\\.\\.\\.)(?=\\s|\\z)");

    /** Winter ignores what follows a marker on its line. A collection there is the document, as the standard has it. */
    private static final Pattern TITLE = Pattern.compile("[ \\t]*+(?![\\[{])[^\\n]*+");

    /** The dash of a list item, or the sign before an explicit key or its value. */
    private static final Pattern INDICATOR = Pattern.compile("[-?:](?=\\s|\\z)");

    private static final Pattern REST_OF_LINE = Pattern.compile("[^\\n]++");
    private static final Pattern COLON = Pattern.compile(":(?=\\s|\\z)");
    private static final Pattern BLOCK_HEADER = Pattern.compile("[|>][-+0-9]{0,2}+(?=[ \\t]*+(?:#|\\n|\\z))");

    /** Text up to a comment, or up to a colon that has a blank after it. */
    private static final Pattern PLAIN_KEY =
            Pattern.compile("(?![\\[{'\"#\\t])(?:[^\\n:#]++|:(?=\\S)|(?<![ \\t])#)++(?=:(?:\\s|\\z))");

    private static final Pattern KEY_WITH_VALUE = Pattern.compile(PLAIN_KEY.pattern() + ":[ \\t]++\\S");

    /** Text up to a comment. */
    private static final Pattern PLAIN_LINE = Pattern.compile("(?:[^\\n#]++|(?<!\\s)#)++");

    /** The line ends and indentation before the next line that is not blank. */
    private static final Pattern NEXT_TEXT = Pattern.compile("\\n\\s*+(?=\\S)");

    private final YamlCursor cursor;

    /** The column of the latest key or dash. Its value goes on over the lines that are indented further. */
    private int ownerColumn = -1;

    private int lineStart;

    private YamlQuoter(String yaml) {
        this.cursor = new YamlCursor(yaml);
    }

    /** The text must have LF for its line ends. */
    static String rewrite(String yaml) {
        YamlQuoter quoter = new YamlQuoter(yaml);
        while (!quoter.cursor.atEnd()) {
            quoter.line();
        }
        return quoter.cursor.output();
    }

    private void line() {
        lineStart = cursor.position();
        cursor.take(DIRECTIVE);
        cursor.take(EMPTY_LINE);
        if (cursor.copy(MARKER)) {
            cursor.take(TITLE);
        }
        cursor.copy(INDENTATION);
        if (cursor.next() != '\t') {
            indicators();
            key();
            value();
        }
        cursor.take(EMPTY_LINE);
        cursor.copy(REST_OF_LINE);
        cursor.copyCharacter();
    }

    private void indicators() {
        for (int column = column(); cursor.copy(INDICATOR); column = column()) {
            ownerColumn = column;
            cursor.copyBlanks();
        }
    }

    /** A quoted value is copied here too, since only a colon after it would make it a key. */
    private void key() {
        int column = column();
        cursor.copyProperties();
        if (!cursor.copyQuoted()) {
            cursor.writeScalar(cursor.take(PLAIN_KEY));
        }
        cursor.copyBlanks();
        if (cursor.copy(COLON)) {
            ownerColumn = column;
            cursor.copyBlanks();
        }
    }

    private void value() {
        cursor.copyProperties();
        if (cursor.peek(EMPTY_LINE) != null || cursor.copyQuoted() || cursor.copyAlias()) {
            return;
        }
        if (cursor.next() == '[' || cursor.next() == '{') {
            YamlFlowQuoter.rewrite(cursor);
        } else if (cursor.copy(BLOCK_HEADER)) {
            blockScalar();
        } else {
            plainScalar();
        }
    }

    private void blockScalar() {
        cursor.take(EMPTY_LINE);
        if (valueContinues()) {
            // Spaces on the blank lines before the text would be taken for its indentation.
            cursor.write(withoutBlankLineSpaces(cursor.take(NEXT_TEXT)));
            cursor.copy(REST_OF_LINE);
        }
        while (valueContinues()) {
            cursor.copy(NEXT_TEXT);
            cursor.copy(REST_OF_LINE);
        }
    }

    private void plainScalar() {
        StringBuilder scalar = new StringBuilder(cursor.take(PLAIN_LINE));
        while (valueContinues()) {
            String gap = cursor.take(NEXT_TEXT);
            // A line with a key is indented by mistake. It stays outside the quotes, where the parser reports it.
            if (cursor.next() == '#' || cursor.peek(KEY_WITH_VALUE) != null) {
                cursor.writeScalar(scalar.toString());
                cursor.write(gap.replace('\t', ' '));
                return;
            }
            scalar.append(gap).append(cursor.take(PLAIN_LINE));
        }
        cursor.writeScalar(scalar.toString());
    }

    private int column() {
        return cursor.position() - lineStart;
    }

    private static String withoutBlankLineSpaces(String gap) {
        int lastLine = gap.lastIndexOf('\n');
        return "\n".repeat(LineEnds.count(gap, 0, lastLine)) + gap.substring(lastLine);
    }

    private boolean valueContinues() {
        String gap = cursor.peek(NEXT_TEXT);
        if (gap == null) {
            return false;
        }
        String indentation = gap.substring(gap.lastIndexOf('\n') + 1);
        int spaces = indentation.contains("\t") ? indentation.indexOf('\t') : indentation.length();
        return spaces > ownerColumn;
    }
}

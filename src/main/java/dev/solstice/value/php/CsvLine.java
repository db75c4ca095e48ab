package dev.solstice.value.php;

import dev.solstice.value.Budget;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;

/** Reads one line of CSV as {@code str_getcsv} does. */
public final class CsvLine {
    private final String line;
    private final char separator;
    private final char enclosure;
    private final String escape;
    private int at;

    /** The {@code escape} character stops the next one from ending a field, and is kept. It may be empty. */
    public CsvLine(String line, char separator, char enclosure, String escape) {
        this.line = line.replaceFirst("(?:\\r\\n|\\n|\\r)\\z", "");
        this.separator = separator;
        this.enclosure = enclosure;
        this.escape = Texts.substring(escape, 0, 1);
    }

    public PhpArray fields(Budget budget) {
        PhpArray.Builder fields = PhpArray.builder();
        if (line.isEmpty()) {
            return fields.add(null).build();
        }
        while (at <= line.length()) {
            budget.expect(fields.size(), PhpArray.ENTRY_BYTES);
            String enclosed = enclosed();
            int next = line.indexOf(separator, at);
            int end = next < 0 ? line.length() : next;
            fields.add(enclosed + line.substring(at, end));
            at = end + 1;
        }
        return fields.build();
    }

    /** Reads the enclosed start of a field, if it has one. White space may come before it. */
    private String enclosed() {
        int open = at;
        while (open < line.length() && line.charAt(open) != separator && Character.isWhitespace(line.charAt(open))) {
            open++;
        }
        if (!isEnclosureAt(open)) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        at = open + 1;
        while (at < line.length()) {
            char character = line.charAt(at++);
            if (character == enclosure && !isEnclosureAt(at)) {
                break;
            }
            text.append(character);
            if (character == enclosure) {
                at++;
            } else if (escape.indexOf(character) == 0 && at < line.length()) {
                text.append(line.charAt(at++));
            }
        }
        return text.toString();
    }

    private boolean isEnclosureAt(int index) {
        return index < line.length() && line.charAt(index) == enclosure;
    }
}

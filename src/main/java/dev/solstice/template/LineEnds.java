package dev.solstice.template;

import java.util.List;
import java.util.regex.Pattern;

/** Line ends as files have them. A lone CR counts as one only in a file that has no LF at all. */
public final class LineEnds {
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

    private LineEnds() {}

    /** The line end that most lines of the text have. */
    static String usual(String text) {
        long all = text.chars().filter(c -> c == '\n').count();
        if (all == 0) {
            return text.indexOf('\r') >= 0 ? "\r" : "\n";
        }
        long windows = (long) text.length() - text.replace("\r\n", "\n").length();
        return windows * 2 > all ? "\r\n" : "\n";
    }

    /** Turns every CRLF and CR into LF, as browsers and Twig do. */
    public static String toUnix(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /**
     * Puts the original's line ends into text that came back from an editor without them. The unchanged lines at both
     * ends keep exactly what they had, even in a file that mixes styles.
     */
    static String restore(String original, String edited) {
        List<String> before = List.of(AFTER_LINE_END.split(original));
        List<String> after = List.of(AFTER_LINE_END.split(toUnix(edited)));
        int shared = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shared && toUnix(before.get(head)).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shared
                && toUnix(before.get(before.size() - 1 - tail)).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        String restored = String.join("", before.subList(0, head))
                + String.join("", after.subList(head, after.size() - tail)).replace("\n", usual(original))
                + String.join("", before.subList(before.size() - tail, before.size()));
        // A kept CR and a new LF could meet, and read as one line end.
        return toUnix(restored).equals(toUnix(edited)) ? restored : toUnix(edited);
    }

    /** The number of line ends from one index up to another. */
    public static int count(String text, int from, int to) {
        int lines = 0;
        for (int at = from; at < to; at++) {
            lines += text.charAt(at) == '\n' ? 1 : 0;
        }
        return lines;
    }
}

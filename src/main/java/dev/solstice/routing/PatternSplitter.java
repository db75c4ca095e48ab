package dev.solstice.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a URL pattern into its segments. A slash belongs to a parameter's regular expression if it is escaped, if it is
 * inside brackets, or if a wildcard's expression goes on to a {@code $} after it.
 */
final class PatternSplitter {
    /** A parameter up to the start of its regular expression. */
    private static final Pattern HEAD = Pattern.compile(":[^/|]*+\\|");

    /** The end of a regular expression, or the start of the next parameter. */
    private static final Pattern ANCHOR_OR_PARAMETER = Pattern.compile("(\\$)(?=/|\\z)|/:");

    private final String pattern;

    /** Set once a search has reached the end in vain, so that a long pattern with mistakes is still read in linear time. */
    private boolean hasUnclosedBracket;

    private PatternSplitter(String pattern) {
        this.pattern = pattern;
    }

    /** Leading, trailing and doubled slashes make no difference. */
    static List<String> split(String pattern) {
        PatternSplitter splitter = new PatternSplitter(pattern);
        List<String> segments = new ArrayList<>();
        int start = 0;
        while (start < pattern.length()) {
            int end = splitter.endOfSegment(start);
            if (end > start) {
                segments.add(pattern.substring(start, end));
            }
            start = end + 1;
        }
        return segments;
    }

    private int endOfSegment(int start) {
        Matcher head = HEAD.matcher(pattern).region(start, pattern.length());
        if (hasUnclosedBracket || !head.lookingAt()) {
            return nextSlash(start);
        }
        int end = endOfRegex(head.end());
        if (!head.group().contains("*")) {
            return end;
        }
        Matcher next = ANCHOR_OR_PARAMETER.matcher(pattern);
        return next.find(end - 1) && next.group(1) != null ? next.end() : end;
    }

    /** The first slash that is neither escaped nor inside brackets. */
    private int endOfRegex(int start) {
        int openGroups = 0;
        boolean inClass = false;
        boolean escaped = false;
        for (int at = start; at < pattern.length(); at++) {
            char character = pattern.charAt(at);
            if (escaped || character == '\\') {
                escaped = !escaped;
            } else if (inClass || character == '[') {
                inClass = character != ']';
            } else if (character == '(' || character == ')') {
                openGroups += character == '(' ? 1 : -1;
            } else if (character == '/' && openGroups <= 0) {
                return at;
            }
        }
        hasUnclosedBracket = inClass || openGroups > 0;
        return hasUnclosedBracket ? nextSlash(start) : pattern.length();
    }

    private int nextSlash(int from) {
        int slash = pattern.indexOf('/', from);
        return slash < 0 ? pattern.length() : slash;
    }
}

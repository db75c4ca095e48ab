package dev.solstice.value.format;

import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the parts of PCRE's syntax that Java spells differently. Named groups become numbered ones, and each {@code \K} becomes an empty group that marks its place. */
final class PcreSyntax {
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?(?:P?<(\\w+)>|'(\\w+)')");
    private static final Pattern NAMED_REFERENCE = Pattern.compile("\\(\\?P=(\\w+)\\)|\\\\k[<{'](\\w+)[>}']");
    private static final Pattern NUMBERED_REFERENCE = Pattern.compile("\\\\g?([1-9]\\d?+)|\\\\g\\{(\\d{1,2})}");
    private static final Pattern RESET_START = Pattern.compile("\\\\K");
    private static final Pattern COMMENT = Pattern.compile("\\(\\?#[^)]*+\\)");
    private static final Pattern QUANTIFIER = Pattern.compile("([*+?]|\\{\\d++(?:,\\d*+)?})([?+]?)");
    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)([a-z]++):]");
    private static final Pattern SCRIPT = Pattern.compile("\\\\([pP])\\{([A-Z][a-z]{2,}+)}");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:[pPx]\\{[^{}]*+}|Q.*?(?:\\\\E|$)|.?)", Pattern.DOTALL);

    private final String source;
    private final String modifiers;
    private final StringBuilder java = new StringBuilder();
    private final Map<String, Integer> groupNumbers = new HashMap<>();
    private final List<Integer> startMarks = new ArrayList<>();
    private final Matcher matcher;
    private int groups;
    private int at;

    private PcreSyntax(String source, String modifiers) {
        this.source = source;
        this.modifiers = modifiers;
        this.matcher = ESCAPE.matcher(source);
    }

    static PcreSyntax read(String source, String modifiers) {
        PcreSyntax syntax = new PcreSyntax(source, modifiers);
        while (syntax.at < source.length()) {
            syntax.next();
        }
        return syntax;
    }

    String toJava() {
        return modifiers.contains("A") ? "\\G(?:" + java + ")" : java.toString();
    }

    Map<String, Integer> groupNumbers() {
        return Map.copyOf(groupNumbers);
    }

    /** The numbers that Java gives the groups that stand for {@code \K}, in ascending order. */
    List<Integer> startMarks() {
        return List.copyOf(startMarks);
    }

    private void next() {
        if (take(NAMED_REFERENCE)) {
            reference(groupNumbers.getOrDefault(name(), 0));
        } else if (take(RESET_START)) {
            startMarks.add(groups + startMarks.size() + 1);
            java.append("()");
        } else if (take(NUMBERED_REFERENCE)) {
            reference(Integer.parseInt(name()));
        } else if (take(NAMED_GROUP)) {
            groupNumbers.put(name(), ++groups);
            java.append('(');
        } else if (take(QUANTIFIER)) {
            String mode = matcher.group(2);
            boolean flip = modifiers.contains("U") && !mode.equals("+");
            java.append(matcher.group(1)).append(flip ? (mode.isEmpty() ? "?" : "") : mode);
        } else if (source.startsWith("(?", at) && !take(COMMENT)) {
            java.append("(?");
            at += 2;
        } else if (at < source.length() && !escape()) {
            character(source.charAt(at++));
        }
    }

    private void reference(int group) {
        java.append("(?:\\").append(MarkedMatch.javaGroup(group, startMarks)).append(')');
    }

    private void character(char c) {
        switch (c) {
            case '[' -> characterClass();
            case '{' -> java.append("\\{");
            case '$' -> java.append(modifiers.contains("D") && !modifiers.contains("m") ? "\\z" : "$");
            default -> {
                groups += c == '(' ? 1 : 0;
                java.append(c);
            }
        }
    }

    private void characterClass() {
        java.append('[');
        if (source.startsWith("^", at)) {
            java.append(source.charAt(at++));
        }
        int first = at;
        while (at < source.length() && (at == first || source.charAt(at) != ']')) {
            if (take(POSIX_CLASS)) {
                java.append(posixClass(matcher.group(2), matcher.group(1).isEmpty()));
            } else if (!escape()) {
                char c = source.charAt(at++);
                java.append("[]& #".indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
    }

    private static String posixClass(String name, boolean positive) {
        if (name.equals("word")) {
            return positive ? "\\w" : "\\W";
        }
        String javaName = switch (name) {
            case "ascii" -> "ASCII";
            case "xdigit" -> "XDigit";
            default -> Texts.upperFirst(name);
        };
        return (positive ? "\\p{" : "\\P{") + javaName + "}";
    }

    private boolean escape() {
        if (take(SCRIPT)) {
            java.append('\\')
                    .append(matcher.group(1))
                    .append("{Is")
                    .append(matcher.group(2))
                    .append('}');
            return true;
        }
        if (take(ESCAPE)) {
            java.append(matcher.group());
            return true;
        }
        return false;
    }

    private String name() {
        return matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
    }

    private boolean take(Pattern token) {
        boolean found = matcher.usePattern(token).region(at, source.length()).lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }
}

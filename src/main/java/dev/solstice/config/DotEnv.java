package dev.solstice.config;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code .env} files as PHP's dotenv does: comments, quotes, values over several lines, and {@code ${OTHER}}. */
public final class DotEnv {
    static final String FILE = ".env";
    private static final Pattern NOTHING = Pattern.compile("\\h*+(?:#[^\\n]*+)?(?:\\n|\\z)");
    private static final Pattern NAME = Pattern.compile("\\h*+(?:export\\h++)?([\\w.-]++)\\h*+=\\h*+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\[nrt\"\\\\$]");
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([\\w.]{1,200}+)}");
    private static final int MAX_VALUE_LENGTH = 100_000;

    private final String text;
    private final Map<String, String> environment;
    private final Map<String, String> values = new LinkedHashMap<>();

    /** Where the value of each name starts and ends, without the spaces and the comment after it. */
    private final Map<String, List<Integer>> places = new HashMap<>();

    private int at;

    private DotEnv(String text, Map<String, String> environment) {
        this.text = text;
        this.environment = environment;
    }

    /** References look in {@code environment} first, then at earlier lines. One that is found nowhere stays as written. */
    public static Map<String, String> parse(SourceText source, Map<String, String> environment) {
        Map<String, String> values = read(source, environment).values;
        // A guess is good enough for a comment, but not for a password.
        source.doubt(FILE)
                .filter(doubt -> !US_ASCII.newEncoder().canEncode(values.toString()))
                .ifPresent(doubt -> {
                    throw new TemplateException(doubt);
                });
        return values;
    }

    /** The text with one variable set, in its place if it has one, and else at the end. */
    static String set(SourceText source, String name, String value) {
        DotEnv file = read(source, Map.of());
        String text = file.text;
        String written = value.matches("[\\w./:@+,=-]*+")
                ? value
                : '"'
                        + value.replaceAll("[\\\\\"$]", "\\\\$0")
                                .replace("\n", "\\n")
                                .replace("\r", "\\r")
                        + '"';
        List<Integer> place = file.places.get(name);
        if (place == null) {
            return text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + name + "=" + written + "\n";
        }
        String rest = text.substring(place.get(1));
        return text.substring(0, place.get(0)) + written + (rest.startsWith("#") ? " " : "") + rest;
    }

    private static DotEnv read(SourceText source, Map<String, String> environment) {
        source.problem(FILE).ifPresent(problem -> {
            throw new TemplateException(problem);
        });
        DotEnv file = new DotEnv(source.editable(), environment);
        while (file.at < file.text.length()) {
            if (file.take(NOTHING) == null) {
                file.assignment();
            }
        }
        return file;
    }

    private void assignment() {
        Matcher name = take(NAME);
        if (name == null) {
            throw error("expected NAME=value");
        }
        int start = at;
        values.put(name.group(1), value());
        places.put(
                name.group(1),
                List.of(start, start + text.substring(start, at).stripTrailing().length()));
        if (take(NOTHING) == null) {
            throw error("unexpected text after the closing quote of " + name.group(1));
        }
    }

    private String value() {
        int start = at;
        boolean quoted = text.startsWith("\"", at) || text.startsWith("'", at);
        char end = quoted ? text.charAt(at++) : '\n';
        StringBuilder value = new StringBuilder();
        while (at < text.length() && text.charAt(at) != end && (quoted || !startsComment())) {
            value.append(end == '\'' ? String.valueOf(text.charAt(at++)) : piece(quoted));
            if (value.length() > MAX_VALUE_LENGTH) {
                throw error("the value is longer than " + MAX_VALUE_LENGTH + " characters");
            }
        }
        if (!quoted) {
            return value.toString().strip();
        }
        if (at++ >= text.length()) {
            at = start;
            throw error("the value has no closing quote");
        }
        return value.toString();
    }

    private boolean startsComment() {
        return text.charAt(at) == '#' && Character.isWhitespace(text.charAt(at - 1));
    }

    /** A reference, an escape or a single character. */
    private String piece(boolean quoted) {
        Matcher reference = take(REFERENCE);
        if (reference != null) {
            return environment.getOrDefault(
                    reference.group(1), values.getOrDefault(reference.group(1), reference.group()));
        }
        Matcher escape = quoted ? take(ESCAPE) : null;
        return escape == null
                ? String.valueOf(text.charAt(at++))
                : escape.group().replace("\\$", "$").translateEscapes();
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private TemplateException error(String message) {
        return new TemplateException(
                FILE, 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count(), message);
    }
}

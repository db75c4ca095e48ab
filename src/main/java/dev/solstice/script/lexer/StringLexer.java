package dev.solstice.script.lexer;

import dev.solstice.value.Bytes;
import dev.solstice.value.Texts;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads PHP's strings: single-quoted, double-quoted, heredocs and nowdocs. */
final class StringLexer {
    private static final Pattern HEREDOC = Pattern.compile("<<<\\h*+([\"']?)(\\w++)\\1\\r?\\n");
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:([nrtvef\\\\$])|([0-7]{1,3})|x(\\p{XDigit}{1,2})|u\\{(\\p{XDigit}{1,5}|10\\p{XDigit}{4})})");
    private static final Pattern BRACED = Pattern.compile("\\$\\{(" + PhpLexer.IDENTIFIER + ")}");
    private static final Pattern SIMPLE =
            Pattern.compile("\\$(?<name>%s)(?:\\[(?<key>\\$?-?\\w++)]|(?<arrow>\\??->)(?<property>%<s))?"
                    .formatted(PhpLexer.IDENTIFIER));

    private final PhpSource source;
    private final Runnable embeddedCode;

    StringLexer(PhpSource source, Runnable embeddedCode) {
        this.source = source;
        this.embeddedCode = embeddedCode;
    }

    /** Reads a string if one starts here. */
    boolean read() {
        int line = source.line();
        MatchResult heredoc = source.take(HEREDOC);
        if (heredoc != null) {
            heredoc(heredoc.group(2), !heredoc.group(1).equals("'"), line);
        } else if (source.accept("'")) {
            source.tokens.add(new PhpToken(PhpToken.Kind.STRING, literal("'", line), line));
        } else if (source.accept("\"")) {
            template(() -> closes("\"", line), "", true, '"');
        } else if (source.accept("`")) {
            // Backticks are another way to write this call, and are refused like it.
            source.add(PhpToken.Kind.NAME, "shell_exec");
            source.symbol("(");
            source.add(PhpToken.Kind.STRING, literal("`", line));
            source.symbol(")");
        } else {
            return false;
        }
        return true;
    }

    private boolean closes(String quote, int line) {
        if (source.isOver()) {
            throw source.error(line, "the string is never closed");
        }
        return source.accept(quote);
    }

    private String literal(String quote, int line) {
        StringBuilder value = new StringBuilder();
        while (!closes(quote, line)) {
            if (source.accept("\\" + quote)) {
                value.append(quote);
            } else {
                value.append(source.accept("\\\\") ? '\\' : source.text.charAt(source.at++));
            }
        }
        return value.toString();
    }

    private void heredoc(String label, boolean interpolated, int line) {
        Matcher closing = Pattern.compile("\\r?\\n([ \\t]*+)" + label + "\\b").matcher(source.text);
        if (!closing.find(source.at - 1)) {
            throw source.error(line, "the string is never closed with " + Texts.abbreviate(label));
        }
        source.accept(closing.group(1));
        template(() -> source.at >= closing.start(), closing.group(1), interpolated, '\\');
        source.at = Math.max(source.at, closing.end());
    }

    private void template(BooleanSupplier ended, String indent, boolean interpolated, char quote) {
        StringBuilder raw = new StringBuilder();

        boolean opened = false;
        while (!ended.getAsBoolean()) {
            char next = source.text.charAt(source.at);
            Runnable variable = interpolated && (next == '$' || next == '{') ? variable() : null;
            if (variable != null) {
                source.symbol(opened ? "," : PhpToken.INTERPOLATION);
                opened = true;
                source.add(PhpToken.Kind.STRING, Bytes.text(raw.toString()));
                source.symbol(",");
                raw.setLength(0);
                variable.run();
            } else if (interpolated && next == '\\') {
                raw.append(escape(quote));
            } else {
                String letter = Character.toString(source.text.codePointAt(source.at));
                raw.append(Bytes.raw(letter));
                source.at += letter.length();
                if (next == '\n') {
                    source.accept(indent);
                }
            }
        }
        if (opened) {
            source.symbol(",");
        }
        source.add(PhpToken.Kind.STRING, Bytes.text(raw.toString()));
        if (opened) {
            source.symbol(")");
        }
    }

    /** Takes the start of a variable, and gives what adds its tokens. Null if none starts here. */
    private @Nullable Runnable variable() {
        if (source.text.startsWith("{$", source.at)) {
            source.at++;
            return embeddedCode;
        }
        MatchResult braced = source.take(BRACED);
        if (braced != null) {
            return () -> source.add(PhpToken.Kind.VARIABLE, braced.group(1));
        }
        MatchResult simple = source.take(SIMPLE);
        return simple == null
                ? null
                : () -> simpleVariable(simple.group(1), simple.group(2), simple.group(3), simple.group(4));
    }

    private void simpleVariable(String name, @Nullable String key, @Nullable String arrow, String property) {
        source.add(PhpToken.Kind.VARIABLE, name);
        if (key != null) {
            source.symbol("[");
            source.add(key.startsWith("$") ? PhpToken.Kind.VARIABLE : PhpToken.Kind.STRING, key.replace("$", ""));
            source.symbol("]");
        } else if (arrow != null) {
            source.symbol(arrow);
            source.add(PhpToken.Kind.NAME, property);
        }
    }

    /** Gives raw bytes, since several escapes can make one character. */
    private String escape(char quote) {
        MatchResult escape = source.take(ESCAPE);
        if (escape == null) {
            source.at++;
            return source.accept(String.valueOf(quote)) ? String.valueOf(quote) : "\\";
        }
        if (escape.group(1) != null) {
            return String.valueOf("\n\r\t\u000B\u001B\f\\$".charAt("nrtvef\\$".indexOf(escape.group(1))));
        }
        if (escape.group(4) != null) {
            return Bytes.raw(Character.toString(Integer.parseInt(escape.group(4), 16)));
        }
        return Character.toString(
                escape.group(2) != null
                        ? Integer.parseInt(escape.group(2), 8) & 0xFF
                        : Integer.parseInt(escape.group(3), 16));
    }
}

package dev.solstice.twig.lexer;

import dev.solstice.template.LineEnds;
import dev.solstice.template.Section;
import dev.solstice.template.TemplateException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lexers' position in the markup, and the tokens they have produced. */
final class Source {
    final String text;
    final List<Token> tokens = new ArrayList<>();

    private final String file;
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private int at;
    private int line;

    Source(String file, Section markup) {
        this.file = file;
        this.text = LineEnds.toUnix(markup.text());
        this.line = markup.line();
    }

    int position() {
        return at;
    }

    int line() {
        return line;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    char current() {
        return text.charAt(at);
    }

    boolean startsWith(String prefix) {
        return text.startsWith(prefix, at);
    }

    void moveTo(int position) {
        for (; at < position; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }

    void skip(int length) {
        moveTo(at + length);
    }

    /** Moves past the pattern if it is here, and returns what it matched. */
    @Nullable String take(Pattern pattern) {
        Matcher matcher = matcher(pattern);
        if (!matcher.lookingAt()) {
            return null;
        }
        moveTo(matcher.end());
        return matcher.group();
    }

    /** The pattern's next occurrence, without moving. */
    @Nullable MatchResult find(Pattern pattern) {
        Matcher matcher = matcher(pattern);
        return matcher.find() ? matcher.toMatchResult() : null;
    }

    private Matcher matcher(Pattern pattern) {
        return matchers.computeIfAbsent(pattern, key -> key.matcher(text)).region(at, text.length());
    }

    void emit(Token.Kind kind, String value) {
        tokens.add(new Token(kind, value, line));
    }

    TemplateException error(int errorLine, String message) {
        return new TemplateException(file, errorLine, message);
    }
}

package dev.solstice.script.lexer;

import dev.solstice.template.Section;
import dev.solstice.template.TemplateException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text being read, the place in it, and the tokens found so far. */
final class PhpSource {
    final String text;
    final List<PhpToken> tokens = new ArrayList<>();
    int at;

    private final String file;
    private int line;
    private int countedTo;

    PhpSource(String file, Section code) {
        this.file = file;
        this.text = code.text();
        this.line = code.line();
    }

    boolean isOver() {
        return at >= text.length();
    }

    boolean accept(String start) {
        boolean found = text.startsWith(start, at);
        at += found ? start.length() : 0;
        return found;
    }

    @Nullable MatchResult take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    int line() {
        for (; countedTo < Math.min(at, text.length()); countedTo++) {
            line += text.charAt(countedTo) == '\n' ? 1 : 0;
        }
        return line;
    }

    void add(PhpToken.Kind kind, String value) {
        tokens.add(new PhpToken(kind, value, line()));
    }

    void symbol(String symbol) {
        add(PhpToken.Kind.SYMBOL, symbol);
    }

    TemplateException error(int errorLine, String message) {
        return new TemplateException(file, errorLine, message);
    }
}

package dev.solstice.twig.lexer;

import dev.solstice.template.TemplateException;
import java.util.List;
import java.util.function.Supplier;

/** A cursor over a template's tokens. Reading past the last one gives {@link Token.Kind#END}. */
public final class Tokens {
    private static final int MAX_NESTING = 150;

    private final String file;
    private final List<Token> tokens;
    private int at;
    private int nesting;

    Tokens(String file, List<Token> tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    public String file() {
        return file;
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    public int line() {
        return peek().line();
    }

    public Token next() {
        Token token = peek();
        at++;
        return token;
    }

    public boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    /** Moves past these names or symbols if they come next, all of them in this order. */
    public boolean accept(String... sequence) {
        for (int i = 0; i < sequence.length; i++) {
            if (!peek(i).is(sequence[i])) {
                return false;
            }
        }
        at += sequence.length;
        return true;
    }

    public void expect(String nameOrSymbol) {
        if (!accept(nameOrSymbol)) {
            throw unexpected("\"" + nameOrSymbol + "\"");
        }
    }

    public Token expect(Token.Kind kind, String description) {
        if (!at(kind)) {
            throw unexpected(description);
        }
        return next();
    }

    public String name() {
        return expect(Token.Kind.NAME, "a name").text();
    }

    public void endTag() {
        expect(Token.Kind.TAG_END, "\"%}\"");
    }

    /** Reads items separated by commas, up to and including {@code close}. A comma may follow the last one. */
    public void commaSeparated(String close, Runnable item) {
        while (!accept(close)) {
            item.run();
            if (!peek().is(close) && !accept(",")) {
                throw unexpected("a comma or \"" + close + "\"");
            }
        }
    }

    /** Parses something that may contain its own kind, refusing a depth that would overflow the stack. */
    public <T> T nested(Supplier<T> parser) {
        if (++nesting > MAX_NESTING) {
            throw error("tags or expressions are nested more than " + MAX_NESTING + " deep");
        }
        T result = parser.get();
        nesting--;
        return result;
    }

    public TemplateException unexpected(String expected) {
        return error("expected " + expected + " but found " + peek().describe());
    }

    public TemplateException error(String message) {
        return error(line(), message);
    }

    public TemplateException error(int line, String message) {
        return new TemplateException(file, line, message);
    }
}

package dev.solstice.script.lexer;

import dev.solstice.template.TemplateException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A cursor over the tokens of one piece of PHP. */
public final class PhpTokens {
    static final int MAX_DEPTH = 150;

    private final String file;
    private final List<PhpToken> all;
    private int position;
    private int depth;

    PhpTokens(String file, List<PhpToken> all) {
        this.file = file;
        this.all = all;
    }

    public String file() {
        return file;
    }

    public PhpToken peek(int ahead) {
        return all.get(Math.min(position + ahead, all.size() - 1));
    }

    public PhpToken peek() {
        return peek(0);
    }

    public PhpToken next() {
        return all.get(at(PhpToken.Kind.END) ? position : position++);
    }

    /** Runs a reader, and then goes back to where it began. */
    public void lookAhead(Runnable reader) {
        int start = position;
        reader.run();
        position = start;
    }

    public boolean at(PhpToken.Kind kind) {
        return peek().kind() == kind;
    }

    public boolean at(String... any) {
        // A stream here would be most of the time that parsing takes.
        PhpToken token = peek();
        for (String text : any) {
            if (token.is(text)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the next token if it is one of these. */
    public boolean accept(String... any) {
        boolean found = at(any);
        position += found ? 1 : 0;
        return found;
    }

    public void expect(String text) {
        if (!accept(text)) {
            throw expected("\"" + text + "\"");
        }
    }

    public String expect(PhpToken.Kind kind, String description) {
        if (!at(kind)) {
            throw expected(description);
        }
        return next().text();
    }

    public String name() {
        return expect(PhpToken.Kind.NAME, "a name");
    }

    public String variable() {
        return expect(PhpToken.Kind.VARIABLE, "a variable");
    }

    /** Reads items with commas between them, up to and including {@code close}. */
    public <T> List<T> listUntil(String close, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!accept(close)) {
            items.add(item.get());
            if (!accept(",") && !at(close)) {
                throw expected("\",\" or \"" + close + "\"");
            }
        }
        return items;
    }

    /** Passes over everything up to the end of the next block in braces. */
    public void skipBlock() {
        for (int open = 0; !at("}") || --open > 0; next()) {
            open += at("{") ? 1 : 0;
            if (at(PhpToken.Kind.END)) {
                throw expected("\"}\"");
            }
        }
        next();
    }

    public <T> T nested(Supplier<T> inner) {
        if (++depth > MAX_DEPTH) {
            throw error("the code is nested deeper than " + MAX_DEPTH + " levels");
        }
        T result = inner.get();
        depth--;
        return result;
    }

    public TemplateException expected(String description) {
        return error("expected " + description + " but found " + peek().describe());
    }

    public TemplateException error(String message) {
        return new TemplateException(file, peek().line(), message);
    }
}

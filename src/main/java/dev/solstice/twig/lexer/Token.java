package dev.solstice.twig.lexer;

import dev.solstice.value.Texts;

/** Operators that are words, such as {@code and}, are {@link Kind#NAME} tokens: only the parser can tell them from variables. */
public record Token(Kind kind, String text, int line) {
    public enum Kind {
        TEXT,
        PRINT_START,
        PRINT_END,
        TAG_START,
        TAG_END,
        NAME,
        NUMBER,
        STRING,
        SYMBOL,
        END
    }

    /** Whether this is the given name or symbol. */
    public boolean is(String nameOrSymbol) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equals(nameOrSymbol);
    }

    /** How an error message refers to it. */
    public String describe() {
        return switch (kind) {
            case END -> "the end of the template";
            case STRING -> "the string \"" + Texts.abbreviate(text) + "\"";
            default -> "\"" + Texts.abbreviate(text) + "\"";
        };
    }
}

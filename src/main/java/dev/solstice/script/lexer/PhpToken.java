package dev.solstice.script.lexer;

import dev.solstice.value.Texts;

/** A variable's text is its name without the dollar. A string's is its value, and a cast's is its type. */
public record PhpToken(Kind kind, String text, int line) {
    public enum Kind {
        VARIABLE,
        NAME,
        NUMBER,
        STRING,
        CAST,
        SYMBOL,
        HTML,
        END
    }

    /** Opens a string with variables in it. Its parts follow with commas between them, then a closing parenthesis. */
    public static final String INTERPOLATION = "\"(";

    /** Keywords are the same in any letter case. */
    public boolean is(String keywordOrSymbol) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equalsIgnoreCase(keywordOrSymbol);
    }

    public String describe() {
        return switch (kind) {
            case END -> "the end of the code";
            case STRING -> "a string";
            case HTML -> "text outside <?php";
            case VARIABLE -> "$" + Texts.abbreviate(text);
            default -> is(INTERPOLATION) ? "a string" : "\"" + Texts.abbreviate(text) + "\"";
        };
    }
}

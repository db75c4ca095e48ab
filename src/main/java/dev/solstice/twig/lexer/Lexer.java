package dev.solstice.twig.lexer;

import dev.solstice.template.Section;
import dev.solstice.value.Texts;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Separates text from tags, and applies white-space control. */
public final class Lexer {
    private static final Pattern OPENING = Pattern.compile("\\{[{%#]([-~]?)");
    private static final Pattern PRINT_END = Pattern.compile(closing("}}", ""));
    private static final Pattern TAG_END = Pattern.compile(closing("%}", "\n?"));
    private static final Pattern COMMENT_END = Pattern.compile(closing("#}", "\n?"));
    private static final Pattern VERBATIM = Pattern.compile("\\s*+(?:verbatim|raw)\\s*+" + closing("%}", ""));
    private static final Pattern VERBATIM_END = endOf("verbatim");
    private static final Pattern RAW_END = endOf("raw");
    private static final Pattern LINE_DIRECTIVE = Pattern.compile("\\s*+line\\s++\\d++\\s*+%}");

    private final Source source;

    private Lexer(Source source) {
        this.source = source;
    }

    public static Tokens tokenize(String file, Section markup) {
        Source source = new Source(file, markup);
        new Lexer(source).run();
        source.emit(Token.Kind.END, "");
        return new Tokens(file, source.tokens);
    }

    /** A dash before the delimiter eats all white space after it, and a tilde all but line ends. */
    private static String closing(String delimiter, String otherwise) {
        return "(?:-" + delimiter + "\\s*+|~" + delimiter + "[ \\t\\x00\\x0B]*+|" + delimiter + otherwise + ")";
    }

    private static Pattern endOf(String tag) {
        return Pattern.compile("\\{%([-~]?)\\s*+end" + tag + "\\s*+" + closing("%}", ""));
    }

    private void run() {
        for (MatchResult opening = source.find(OPENING); opening != null; opening = source.find(OPENING)) {
            textBefore(opening);
            switch (opening.group().charAt(1)) {
                case '#' ->
                    source.moveTo(require(COMMENT_END, "the comment is never closed with #}")
                            .end());
                case '{' -> code(Token.Kind.PRINT_START, "{{", Token.Kind.PRINT_END, "}}", PRINT_END);
                default -> tag();
            }
        }
        text(source.text.substring(source.position()));
        source.moveTo(source.text.length());
    }

    private void tag() {
        String verbatim = source.take(VERBATIM);
        if (verbatim != null) {
            String tag = verbatim.contains("raw") ? "raw" : "verbatim";
            textBefore(require(
                    tag.equals("raw") ? RAW_END : VERBATIM_END,
                    "\"" + tag + "\" is never closed with {% end" + tag + " %}"));
        } else if (source.take(LINE_DIRECTIVE) == null) {
            code(Token.Kind.TAG_START, "{%", Token.Kind.TAG_END, "%}", TAG_END);
        }
    }

    private void code(Token.Kind start, String opening, Token.Kind end, String closing, Pattern delimiter) {
        source.emit(start, opening);
        int line = new ExpressionLexer(source).readUntil(delimiter, opening, closing);
        source.tokens.add(new Token(end, closing, line));
    }

    private MatchResult require(Pattern pattern, String otherwise) {
        MatchResult match = source.find(pattern);
        if (match == null) {
            throw source.error(source.line(), otherwise);
        }
        return match;
    }

    /** Emits the text up to a delimiter, trimmed as its first group asks, and moves past the delimiter. */
    private void textBefore(MatchResult delimiter) {
        String text = source.text.substring(source.position(), delimiter.start());
        text(
                switch (delimiter.group(1)) {
                    case "-" -> Texts.trimEnd(text);
                    case "~" -> Texts.trim(text, " \t\0\u000B", false, true);
                    default -> text;
                });
        source.moveTo(delimiter.end());
    }

    private void text(String text) {
        if (!text.isEmpty()) {
            source.emit(Token.Kind.TEXT, text);
        }
    }
}

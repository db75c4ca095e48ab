package dev.solstice.twig.lexer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/**
 * Reads the inside of a tag. A string with interpolation comes out as its pieces of text, with each expression between
 * the symbols <code>#{</code> and <code>}</code>.
 */
final class ExpressionLexer {
    private static final Pattern WHITESPACE = Pattern.compile("\\s++");
    private static final Pattern NAME =
            Pattern.compile("b-(?:and|or|xor)(?=[\\s(])|[a-zA-Z_[^\\x00-\\x7E]][\\w[^\\x00-\\x7E]]*+");
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?(?:[Ee][+-]\\d++)?");
    private static final Pattern INDEX = Pattern.compile("\\d++");
    private static final Pattern SYMBOL =
            Pattern.compile("\\.\\.\\.?|=>|<=>|[=!<>]=|\\*\\*|//|\\?\\?|[-+*/%~<>=?:.,|()\\[\\]{}]");
    private static final Pattern CLOSING_BRACE = Pattern.compile("}");
    private static final Pattern BYTE_ESCAPE = Pattern.compile("\\\\(?:x\\p{XDigit}{1,2}|[0-7]{1,3})");
    private static final int MAX_INTERPOLATION_DEPTH = 50;

    private final Source source;
    private int interpolationDepth;

    ExpressionLexer(Source source) {
        this.source = source;
    }

    /** Emits tokens, and then moves past the delimiter, which counts only outside brackets. Returns its line. */
    int readUntil(Pattern delimiter, String opening, String closing) {
        int startLine = source.line();
        Deque<Token> brackets = new ArrayDeque<>();
        while (true) {
            source.take(WHITESPACE);
            int line = source.line();
            if (brackets.isEmpty() && source.take(delimiter) != null) {
                return line;
            }
            if (source.atEnd()) {
                throw source.error(startLine, opening + " is never closed with " + closing);
            }
            token(brackets);
        }
    }

    private void token(Deque<Token> brackets) {
        if (source.current() == '"' || source.current() == '\'') {
            string();
            return;
        }
        boolean afterDot = last().is(".");
        if (emit(Token.Kind.NAME, NAME) || emit(Token.Kind.NUMBER, afterDot ? INDEX : NUMBER)) {
            return;
        }
        if (!emit(Token.Kind.SYMBOL, SYMBOL)) {
            throw source.error(source.line(), "unexpected character \"" + source.current() + "\"");
        }
        Token symbol = last();
        if ("([{".contains(symbol.text())) {
            brackets.push(symbol);
        } else if (")]}".contains(symbol.text())) {
            Token open = brackets.poll();
            if (open == null) {
                throw source.error(symbol.line(), "unexpected " + symbol.describe());
            }
            if ("([{".indexOf(open.text()) != ")]}".indexOf(symbol.text())) {
                throw source.error(open.line(), open.describe() + " is never closed");
            }
        }
    }

    private Token last() {
        return source.tokens.get(source.tokens.size() - 1);
    }

    private boolean emit(Token.Kind kind, Pattern pattern) {
        String text = source.take(pattern);
        if (text != null) {
            source.emit(kind, text);
        }
        return text != null;
    }

    private void string() {
        int line = source.line();
        char quote = source.current();
        source.skip(1);
        StringBuilder text = new StringBuilder();
        while (!source.atEnd() && source.current() != quote) {
            if (quote == '"' && source.startsWith("#{")) {
                source.emit(Token.Kind.STRING, text.toString());
                text.setLength(0);
                interpolation();
            } else if (source.current() == '\\') {
                escape(text);
            } else {
                text.append(source.current());
                source.skip(1);
            }
        }
        if (source.atEnd()) {
            throw source.error(line, "the string is never closed with " + quote);
        }
        source.skip(1);
        source.tokens.add(new Token(Token.Kind.STRING, text.toString(), line));
    }

    private void interpolation() {
        if (++interpolationDepth > MAX_INTERPOLATION_DEPTH) {
            throw source.error(source.line(), "strings are nested more than " + MAX_INTERPOLATION_DEPTH + " deep");
        }
        source.emit(Token.Kind.SYMBOL, "#{");
        source.skip(2);
        readUntil(CLOSING_BRACE, "#{", "}");
        source.emit(Token.Kind.SYMBOL, "}");
        interpolationDepth--;
    }

    /** A run of escaped bytes spells UTF-8. Before any other character, a backslash is dropped. */
    private void escape(StringBuilder text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String code = source.take(BYTE_ESCAPE); code != null; code = source.take(BYTE_ESCAPE)) {
            bytes.write(
                    code.charAt(1) == 'x'
                            ? Integer.parseInt(code.substring(2), 16)
                            : Integer.parseInt(code.substring(1), 8));
        }
        if (bytes.size() > 0) {
            text.append(bytes.toString(UTF_8));
            return;
        }
        source.skip(1);
        if (!source.atEnd()) {
            int special = "fnrtv".indexOf(source.current());
            text.append(special < 0 ? source.current() : "\f\n\r\t\u000B".charAt(special));
            source.skip(1);
        }
    }
}

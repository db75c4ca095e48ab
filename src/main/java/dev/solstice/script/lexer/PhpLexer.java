package dev.solstice.script.lexer;

import dev.solstice.template.Section;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads PHP. The text starts as code, with or without an opening tag. */
public final class PhpLexer {
    static final String IDENTIFIER = "[A-Za-z_\\x{A1}-\\x{10FFFF}][\\w\\x{A1}-\\x{10FFFF}]*+";

    private static final Pattern SPACE =
            Pattern.compile("[\\s\\u00A0]++|<\\?(?i:php)?|#\\[[^]\\n]{0,200}+]|(?://|#)(?:[^\\n?]++|\\?(?!>))*+");
    private static final Pattern VARIABLE = Pattern.compile("\\$(" + IDENTIFIER + ")");
    private static final Pattern NAME = Pattern.compile("\\\\?" + IDENTIFIER + "(?:\\\\" + IDENTIFIER + ")*+");
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)0x[\\da-f_]++|0b[01_]++|0o[0-7_]++|(?:\\d[\\d_]*+(?:\\.(?!\\.)[\\d_]*+)?|\\.\\d[\\d_]*+)(?:e[+-]?\\d++)?");
    private static final Pattern CAST =
            Pattern.compile("(?i)\\(\\h*+(int|integer|float|double|string|bool|boolean|array|object)\\h*+\\)");
    private static final Pattern SYMBOL = Pattern.compile(
            "\\?->|\\.\\.\\.|<=>|[=!]==|(?:\\*\\*|\\?\\?|<<|>>)=?|->|=>|::|\\+\\+|--|&&|\\|\\||<>|[-+*/%.&|^=!<>]=?|[~?:;,()\\[\\]{}@$\\\\]");
    private static final Pattern LINE_END = Pattern.compile("\\r?\\n");

    private final PhpSource source;
    private final StringLexer strings;
    private int interpolations;

    private PhpLexer(PhpSource source) {
        this.source = source;
        this.strings = new StringLexer(source, this::embeddedCode);
    }

    public static PhpTokens tokenize(String file, Section code) {
        PhpSource source = new PhpSource(file, code);
        PhpLexer lexer = new PhpLexer(source);
        while (!source.isOver()) {
            lexer.token();
        }
        // A missing bracket is reported at the last line of code, not at the blank lines after it.
        source.tokens.add(new PhpToken(
                PhpToken.Kind.END,
                "",
                source.tokens.isEmpty()
                        ? code.line()
                        : source.tokens.get(source.tokens.size() - 1).line()));
        return new PhpTokens(file, source.tokens);
    }

    private void token() {
        int line = source.line();
        if (source.accept("/*")) {
            int end = source.text.indexOf("*/", source.at);
            if (end < 0) {
                throw source.error(line, "the comment is never closed");
            }
            source.at = end + 2;
        } else if (source.accept("?>")) {
            html();
        } else if (source.accept("<?=")) {
            source.add(PhpToken.Kind.NAME, "echo");
        } else if (source.take(SPACE) == null
                && !strings.read()
                && !read(VARIABLE, PhpToken.Kind.VARIABLE)
                && !read(NAME, PhpToken.Kind.NAME)
                && !read(NUMBER, PhpToken.Kind.NUMBER)
                && !read(CAST, PhpToken.Kind.CAST)
                && !read(SYMBOL, PhpToken.Kind.SYMBOL)) {
            throw source.error(line, "unexpected character " + Character.toString(source.text.codePointAt(source.at)));
        }
    }

    private boolean read(Pattern pattern, PhpToken.Kind kind) {
        MatchResult match = source.take(pattern);
        if (match != null) {
            source.add(kind, match.group(match.groupCount()));
        }
        return match != null;
    }

    /** A closing tag ends a statement, and what follows it is printed. */
    private void html() {
        source.symbol(";");
        source.take(LINE_END);
        int open = source.text.indexOf("<?", source.at);
        int end = open < 0 ? source.text.length() : open;
        if (end > source.at) {
            source.add(PhpToken.Kind.HTML, source.text.substring(source.at, end));
        }
        source.at = end;
    }

    /** Reads the code inside a string, up to the brace that closes it. */
    private void embeddedCode() {
        int line = source.line();
        if (++interpolations > PhpTokens.MAX_DEPTH) {
            throw source.error(line, "strings are nested too deeply");
        }
        int open = 0;
        while (open > 0 || !source.accept("}")) {
            if (source.isOver()) {
                throw source.error(line, "the { in this string is never closed");
            }
            char first = source.text.charAt(source.at);
            open += first == '{' ? 1 : first == '}' ? -1 : 0;
            token();
        }
        interpolations--;
    }
}

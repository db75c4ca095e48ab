package dev.solstice.twig.parser;

import dev.solstice.template.Problem;
import dev.solstice.template.Section;
import dev.solstice.template.Suggestions;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Template;
import dev.solstice.value.Markup;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Parses text, prints and tags. Each {@link Tag} calls back into it for its expressions and its body. */
public final class Parser {
    private final Vocabulary vocabulary;
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Problem> unknownNames = new ArrayList<>();
    private final List<Problem> ignoredArguments = new ArrayList<>();

    private final UnaryOperator<String> afterEscaping;
    private ParseContext context;

    public Parser(Vocabulary vocabulary, Tokens tokens, UnaryOperator<String> afterEscaping) {
        this.afterEscaping = afterEscaping;
        this.vocabulary = vocabulary;
        this.tokens = tokens;
        this.context = new ParseContext(new Template.Builder(tokens.file()));
        this.expressions = new ExpressionParser(
                tokens, this::context, new Linker(vocabulary, tokens, unknownNames::add, ignoredArguments::add));
    }

    public Template template(Section source) {
        return finish(source, statements(null, List.of()));
    }

    /** Completes the template of the current context. */
    public Template finish(Section source, Body body) {
        int line = context.firstTopLevelOutput();
        if (line > 0 && context.template.hasParent()) {
            throw tokens.error(
                    line,
                    "a template that extends another cannot print outside its blocks. Move this into a {% block %}");
        }
        return context.template.build(source, body, unknownNames, ignoredArguments);
    }

    public Tokens tokens() {
        return tokens;
    }

    public ParseContext context() {
        return context;
    }

    public <T> T within(ParseContext inner, Supplier<T> body) {
        ParseContext outer = context;
        context = inner;
        T result = body.get();
        context = outer;
        return result;
    }

    public Expr expression() {
        return expressions.expression();
    }

    /** Reads filters such as {@code upper|trim}, and applies them to the input. */
    public Expr filters(Expr input) {
        return expressions.filters(input);
    }

    /** Ends the opening tag, then reads up to one of the named tags and stops before its name. */
    public Body bodyUntil(Token opening, String... endTags) {
        tokens.endTag();
        return tokens.nested(() -> statements(opening, List.of(endTags)));
    }

    /** Ends the opening tag, then reads its body and the whole of its end tag. */
    public Body body(Token opening) {
        Body body = bodyUntil(opening, "end" + opening.text());
        tokens.next();
        tokens.endTag();
        return body;
    }

    /** Prints an expression, escaped as is in force here. */
    public Statement print(Expr expression, int line) {
        context.notePrinting(line);
        Escaper escaper = context.escaper();
        if (escaper == null) {
            return frame -> frame.write(Values.toText(expression.evaluate(frame)));
        }
        return frame -> {
            Object value = expression.evaluateMarked(frame, escaper);
            frame.write(
                    value instanceof Markup safe
                            ? safe.text()
                            : afterEscaping.apply(Values.toText(escaper.escapeValue(value))));
        };
    }

    private Body statements(@Nullable Token opening, List<String> endTags) {
        Body.Builder body = new Body.Builder(tokens.file(), tokens.line());
        while (!tokens.at(Token.Kind.END)) {
            Token token = tokens.next();
            if (token.kind() == Token.Kind.TEXT) {
                text(token, body);
            } else if (token.kind() == Token.Kind.PRINT_START) {
                body.add(print(expression(), token.line()), token.line());
                tokens.expect(Token.Kind.PRINT_END, "\"}}\"");
            } else if (endTags.stream().anyMatch(tokens.peek()::is)) {
                return body.build();
            } else {
                Token name = tokens.expect(Token.Kind.NAME, "the name of a tag");
                body.add(tag(name, opening).parse(this, name), name.line());
            }
        }
        if (opening != null) {
            throw tokens.error(
                    opening.line(), opening.describe() + " is never closed with {% end" + opening.text() + " %}");
        }
        return body.build();
    }

    private void text(Token token, Body.Builder body) {
        if (!token.text().isBlank()) {
            context.notePrinting(
                    new Section(token.text(), token.line()).trimmed().line());
        }
        body.text(token.text(), token.line());
    }

    private Tag tag(Token name, @Nullable Token opening) {
        Tag tag = vocabulary.tags().get(name.text());
        if (tag != null) {
            return tag;
        }
        if (!name.text().startsWith("end") && !name.text().startsWith("else")) {
            throw tokens.error(
                    name.line(),
                    "unknown tag " + name.describe()
                            + Suggestions.didYouMean(
                                    name.text(), vocabulary.tags().keySet()));
        }
        String open = opening == null
                ? "nothing is open here"
                : "the " + opening.describe() + " of line " + opening.line() + " is still open";
        throw tokens.error(name.line(), "unexpected " + name.describe() + ": " + open);
    }
}

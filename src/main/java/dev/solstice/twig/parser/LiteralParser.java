package dev.solstice.twig.parser;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.ArrayLiteral;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.node.Operator;
import dev.solstice.twig.node.Variable;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.value.Numbers;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses numbers, strings, keywords, sequences and mappings. */
final class LiteralParser {
    private final Tokens tokens;
    private final Supplier<Expr> expression;

    LiteralParser(Tokens tokens, Supplier<Expr> expression) {
        this.tokens = tokens;
        this.expression = expression;
    }

    /** The literal that comes next, or null if something else does. */
    @Nullable Expr next() {
        if (tokens.at(Token.Kind.NUMBER)) {
            return new Literal(Numbers.parse(tokens.next().text()));
        }
        if (tokens.at(Token.Kind.STRING)) {
            return string();
        }
        if (tokens.accept("[")) {
            return array("]", () -> new ArrayLiteral.Element(null, expression.get(), false));
        }
        if (tokens.accept("{")) {
            return array("}", this::pair);
        }
        if (keyword("true") || keyword("false")) {
            return new Literal(tokens.peek(-1).text().equalsIgnoreCase("true"));
        }
        return keyword("null") || keyword("none") ? Literal.NULL : null;
    }

    private boolean keyword(String word) {
        return tokens.accept(word) || tokens.accept(Texts.upper(word));
    }

    private Expr string() {
        Literal nothing = new Literal("");
        List<Expr> pieces = new ArrayList<>(List.of(new Literal(tokens.next().text())));
        while (tokens.accept("#{")) {
            pieces.add(expression.get());
            tokens.expect("}");
            pieces.add(new Literal(tokens.next().text()));
        }
        return pieces.stream()
                .filter(piece -> !piece.equals(nothing))
                .reduce(Operator.CONCAT::apply)
                .orElse(nothing);
    }

    private Expr array(String close, Supplier<ArrayLiteral.Element> element) {
        List<ArrayLiteral.Element> elements = new ArrayList<>();
        tokens.commaSeparated(
                close,
                () -> elements.add(
                        tokens.accept("...") ? new ArrayLiteral.Element(null, expression.get(), true) : element.get()));
        return new ArrayLiteral(List.copyOf(elements));
    }

    private ArrayLiteral.Element pair() {
        Token first = tokens.peek();
        Expr key;
        if (tokens.at(Token.Kind.NAME)) {
            key = new Literal(tokens.name());
            if (tokens.peek().is(",") || tokens.peek().is("}")) {
                return new ArrayLiteral.Element(key, new Variable(first.text()), false);
            }
        } else if (first.is("(") || tokens.at(Token.Kind.STRING) || tokens.at(Token.Kind.NUMBER)) {
            key = expression.get();
        } else {
            throw tokens.unexpected("a name, a string, a number or an expression in parentheses as the key");
        }
        tokens.expect(":");
        return new ArrayLiteral.Element(key, expression.get(), false);
    }
}

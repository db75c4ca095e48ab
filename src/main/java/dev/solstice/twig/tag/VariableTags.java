package dev.solstice.twig.tag;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.Concatenation;
import dev.solstice.twig.node.Include;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.node.Variable;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Variables;
import dev.solstice.value.Markup;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code set} and {@code with}. */
final class VariableTags {
    private static final Set<String> KEYWORDS = Set.of("true", "false", "null", "none");

    private VariableTags() {}

    static Statement set(Parser parser, Token tag) {
        Tokens tokens = parser.tokens();
        List<String> names = new ArrayList<>();
        do {
            names.add(assignable(tokens));
        } while (tokens.accept(","));
        List<Expr> values = new ArrayList<>();
        if (tokens.accept("=")) {
            do {
                values.add(parser.expression());
            } while (tokens.accept(","));
            tokens.endTag();
        } else {
            Body body = parser.context().capturing(() -> parser.body(tag));
            values.add(frame -> Markup.captured(frame.capture(body)));
        }
        if (names.size() != values.size()) {
            throw tokens.error(tag.line(), "\"set\" needs as many values as names");
        }
        if (names.size() == 1 && values.get(0) instanceof Concatenation chain) {
            List<Expr> operands = chain.operands();
            if (new Variable(names.get(0)).equals(operands.get(0))) {
                return append(names.get(0), operands.subList(1, operands.size()));
            }
        }
        return frame -> {
            // All values come first, so that {% set a, b = b, a %} swaps.
            @Nullable Object[] results = new Object[values.size()];
            Arrays.setAll(results, i -> values.get(i).evaluate(frame));
            for (int i = 0; i < results.length; i++) {
                frame.variables().set(names.get(i), results[i]);
            }
        };
    }

    /** {@code set name = name ~ a ~ b}, which is how Twig builds a string in a loop. */
    private static Statement append(String name, List<Expr> operands) {
        return frame -> {
            // An operand can read the variable, so all of them come first.
            List<String> pieces = operands.stream()
                    .map(operand -> Values.toText(operand.evaluate(frame)))
                    .toList();
            pieces.forEach(piece -> frame.variables().append(name, piece));
        };
    }

    static Statement with(Parser parser, Token tag) {
        Expr variables = parser.tokens().at(Token.Kind.TAG_END) ? new Literal(PhpArray.EMPTY) : parser.expression();
        Variables.Scoping scoping =
                parser.tokens().accept("only") ? Variables.Scoping.SEALED : Variables.Scoping.ISOLATED;
        Body body = parser.body(tag);
        return frame -> frame.variables()
                .within(scoping, Include.variablesOf(variables.evaluate(frame)), () -> body.execute(frame));
    }

    static String assignable(Tokens tokens) {
        if (KEYWORDS.contains(Texts.lower(tokens.peek().text()))) {
            throw tokens.error("cannot assign to " + tokens.peek().describe());
        }
        return tokens.expect(Token.Kind.NAME, "the name of a variable").text();
    }
}

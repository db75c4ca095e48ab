package dev.solstice.twig.tag;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.ArrayLiteral;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Markup;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;

/** The rest of a tag such as {@code {% partial 'card' title='Tea' %}}. If it ends in {@code body}, that is the text up to its end tag. */
public record NamedCall(Expr name, ArrayLiteral parameters) {
    private static final String BODY = "body";

    public static NamedCall parse(Parser parser, Token tag) {
        Expr name = parser.expression();
        List<ArrayLiteral.Element> parameters = new ArrayList<>(pairs(parser));
        if (parser.tokens().accept(BODY)) {
            Body body = parser.body(tag);
            parameters.add(new ArrayLiteral.Element(
                    new Literal(BODY), frame -> new Markup(frame.capture(body).strip()), false));
        } else {
            parser.tokens().endTag();
        }
        return new NamedCall(name, new ArrayLiteral(List.copyOf(parameters)));
    }

    /** Reads {@code name=value} pairs up to the end of the tag, or to {@code body}. */
    public static List<ArrayLiteral.Element> pairs(Parser parser) {
        Tokens tokens = parser.tokens();
        List<ArrayLiteral.Element> pairs = new ArrayList<>();
        while (!tokens.at(Token.Kind.TAG_END)
                && !(tokens.peek().is(BODY) && !tokens.peek(1).is("="))) {
            Literal name = new Literal(
                    tokens.expect(Token.Kind.NAME, "name=value or \"%}\"").text());
            tokens.expect("=");
            pairs.add(new ArrayLiteral.Element(name, parser.expression(), false));
        }
        return pairs;
    }

    public String nameIn(Frame frame) {
        return Values.toText(name.evaluate(frame));
    }
}

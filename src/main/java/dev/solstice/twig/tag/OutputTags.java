package dev.solstice.twig.tag;

import static java.util.Objects.requireNonNull;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.value.Markup;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** The tags that change how their body is printed. */
final class OutputTags {
    private OutputTags() {}

    static Statement apply(Parser parser, Token tag) {
        // The filters are written before the body that they take as their input.
        AtomicReference<Statement> body = new AtomicReference<>(Statement.NOTHING);
        Expr filtered = parser.filters(frame -> Markup.captured(frame.capture(requireNonNull(body.get()))));
        body.set(parser.context().capturing(() -> parser.body(tag)));
        return parser.print(filtered, tag.line());
    }

    static Statement spaceless(Parser parser, Token tag) {
        Body body = parser.body(tag);
        return frame -> frame.write(Html.spaceless(frame.capture(body)));
    }

    static Statement autoescape(Parser parser, Token tag) {
        Expr strategy = parser.tokens().at(Token.Kind.TAG_END) ? new Literal(true) : parser.expression();
        Object name = strategy instanceof Literal literal ? literal.value() : null;
        Escaper escaper = Objects.equals(name, true) ? Escaper.HTML : Escaper.find(Values.toText(name));
        if (escaper == null && !Objects.equals(name, false)) {
            throw parser.tokens()
                    .error(tag.line(), "\"autoescape\" takes false, 'html', 'html_attr', 'js', 'css' or 'url'");
        }
        return parser.context().escaping(escaper, () -> parser.body(tag));
    }
}

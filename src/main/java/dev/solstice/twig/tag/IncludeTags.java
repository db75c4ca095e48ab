package dev.solstice.twig.tag;

import dev.solstice.template.Section;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.Include;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.parser.ParseContext;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Template;
import dev.solstice.value.PhpArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code include} and {@code embed}. */
final class IncludeTags {
    private record Header(Expr name, boolean ignoreMissing, Expr variables, boolean only) {
        static Header parse(Parser parser, Token tag) {
            parser.context().notePrinting(tag.line());
            Tokens tokens = parser.tokens();
            return new Header(
                    parser.expression(),
                    tokens.accept("ignore", "missing"),
                    tokens.accept("with") ? parser.expression() : new Literal(PhpArray.EMPTY),
                    tokens.accept("only"));
        }

        Statement including(Function<Frame, @Nullable Template> template) {
            return new Include(template, variables, new Literal(!only));
        }
    }

    private IncludeTags() {}

    static Statement include(Parser parser, Token tag) {
        Header header = Header.parse(parser, tag);
        parser.tokens().endTag();
        return header.including(Include.named(header.name(), new Literal(header.ignoreMissing())));
    }

    /** Includes a nameless template that extends the named one. */
    static Statement embed(Parser parser, Token tag) {
        Header header = Header.parse(parser, tag);
        Template.Builder builder = new Template.Builder(parser.tokens().file());
        builder.parent(new Template.Parent(header.name(), tag.line()));
        Template embedded = parser.within(
                ParseContext.embedded(builder), () -> parser.finish(new Section("", tag.line()), parser.body(tag)));
        return header.including(frame ->
                header.ignoreMissing() && frame.rendering().find(header.name().evaluate(frame)) == null
                        ? null
                        : embedded);
    }
}

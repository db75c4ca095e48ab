package dev.solstice.twig.tag;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Template;
import java.util.HashMap;
import java.util.Map;

/** {@code block}, {@code extends} and {@code use}. */
final class InheritanceTags {
    private InheritanceTags() {}

    static Statement block(Parser parser, Token tag) {
        Tokens tokens = parser.tokens();
        String name = tokens.name();
        Body body = parser.within(parser.context().definition(name), () -> {
            if (tokens.at(Token.Kind.TAG_END)) {
                return namedBody(parser, tag, name);
            }
            Body.Builder shortForm = new Body.Builder(tokens.file(), tag.line());
            shortForm.add(parser.print(parser.expression(), tag.line()), tag.line());
            tokens.endTag();
            return shortForm.build();
        });
        Template.Builder template = parser.context().template();
        if (!template.block(name, body)) {
            throw tokens.error(tag.line(), "the block \"" + name + "\" is defined twice");
        }
        boolean topLevel = parser.context().isTopLevel();
        return frame -> {
            if (!(topLevel && template.hasParent())) {
                frame.block(name);
            }
        };
    }

    /** Reads a body whose end tag may repeat its name, as in {@code endblock title}. */
    static Body namedBody(Parser parser, Token tag, String name) {
        Body body = parser.bodyUntil(tag, "end" + tag.text());
        parser.tokens().next();
        if (parser.tokens().at(Token.Kind.NAME)) {
            parser.tokens().expect(name);
        }
        parser.tokens().endTag();
        return body;
    }

    static Statement extendsTag(Parser parser, Token tag) {
        Template.Builder template = parser.context().template();
        if (!parser.context().isTopLevel() || template.hasParent()) {
            throw parser.tokens()
                    .error(tag.line(), "\"extends\" can be used only once, and not inside a block or macro");
        }
        template.parent(new Template.Parent(parser.expression(), tag.line()));
        parser.tokens().endTag();
        return Statement.NOTHING;
    }

    static Statement use(Parser parser, Token tag) {
        Tokens tokens = parser.tokens();
        String name =
                tokens.expect(Token.Kind.STRING, "a template's name in quotes").text();
        Map<String, String> renames = new HashMap<>();
        if (tokens.accept("with")) {
            MacroTags.aliases(tokens, renames::put);
        }
        tokens.endTag();
        parser.context().template().trait(new Template.Trait(name, Map.copyOf(renames), tag.line()));
        return Statement.NOTHING;
    }
}

package dev.solstice.twig.tag;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.Implicit;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.node.MacroSource;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Template;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** {@code macro}, {@code import} and {@code from}. */
final class MacroTags {
    private MacroTags() {}

    static Statement macro(Parser parser, Token tag) {
        Tokens tokens = parser.tokens();
        String name = tokens.name();
        Map<String, Expr> parameters = new LinkedHashMap<>();
        tokens.expect("(");
        tokens.commaSeparated(")", () -> {
            if (tokens.peek().is("varargs")) {
                throw tokens.error("\"varargs\" holds a macro's extra arguments, and cannot name a parameter");
            }
            parameters.put(
                    tokens.name(), tokens.accept("=") || tokens.accept(":") ? parser.expression() : Literal.NULL);
        });
        Body body =
                parser.within(parser.context().definition(null), () -> InheritanceTags.namedBody(parser, tag, name));
        parser.context().template().macro(name, new Template.Macro(parameters, body));
        return Statement.NOTHING;
    }

    static Statement importTag(Parser parser, Token tag) {
        MacroSource source = source(parser);
        parser.tokens().expect("as");
        parser.context().importTemplate(parser.tokens().name(), source);
        parser.tokens().endTag();
        return source;
    }

    static Statement from(Parser parser, Token tag) {
        MacroSource source = source(parser);
        parser.tokens().expect("import");
        aliases(parser.tokens(), (name, alias) -> parser.context().importMacro(alias, source, name));
        parser.tokens().endTag();
        return source;
    }

    /** Reads a list such as {@code input as field, textarea}. */
    static void aliases(Tokens tokens, BiConsumer<String, String> nameAndAlias) {
        do {
            String name = tokens.name();
            nameAndAlias.accept(name, tokens.accept("as") ? tokens.name() : name);
        } while (tokens.accept(","));
    }

    private static MacroSource source(Parser parser) {
        Expr name = parser.expression();
        boolean self = name instanceof Implicit implicit && implicit.name().equals("_self");
        return self ? MacroSource.self(parser.context().template()) : MacroSource.named(name);
    }
}

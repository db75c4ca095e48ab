package dev.solstice.twig.tag;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;

/** {@code if}, and the tags that print nothing. */
final class FlowTags {
    private record Branch(Expr condition, Body body) {}

    private FlowTags() {}

    static Statement ifTag(Parser parser, Token name) {
        Tokens tokens = parser.tokens();
        List<Branch> branches = new ArrayList<>();
        do {
            branches.add(new Branch(parser.expression(), parser.bodyUntil(name, "elseif", "else", "endif")));
        } while (tokens.accept("elseif"));
        Statement otherwise = elseBranch(parser, name);
        return frame -> {
            for (Branch branch : branches) {
                if (Values.isTrue(branch.condition().evaluate(frame))) {
                    branch.body().execute(frame);
                    return;
                }
            }
            otherwise.execute(frame);
        };
    }

    /** Reads an optional {@code else} branch, and then the end tag. */
    static Statement elseBranch(Parser parser, Token opening) {
        if (parser.tokens().next().is("else")) {
            return parser.body(opening);
        }
        parser.tokens().endTag();
        return Statement.NOTHING;
    }

    static Statement doTag(Parser parser, Token name) {
        Expr expression = parser.expression();
        parser.tokens().endTag();
        return expression::evaluate;
    }

    /** A page is sent whole, so that an error half way can still become the error page. */
    static Statement flush(Parser parser, Token name) {
        parser.tokens().endTag();
        return Statement.NOTHING;
    }

    /** Winter does not show Twig's deprecation notices either. */
    static Statement deprecated(Parser parser, Token name) {
        parser.expression();
        while (parser.tokens().accept("package", "=") || parser.tokens().accept("version", "=")) {
            parser.expression();
        }
        parser.tokens().endTag();
        return Statement.NOTHING;
    }
}

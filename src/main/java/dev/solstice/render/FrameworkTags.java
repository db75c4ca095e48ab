package dev.solstice.render;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.parser.Tag;
import dev.solstice.twig.parser.Vocabulary;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Variables;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;

/** The tags that belong to Winter's AJAX framework: those that load it, and {@code flash}. */
final class FrameworkTags {
    /** Where in the session flash messages wait, as lists by type. */
    private static final String FLASH = "_flash_oc";

    private FrameworkTags() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.tags().put("framework", loading("framework.js"));
        vocabulary.tags().put("snowboard", loading("snowboard.js"));
        vocabulary.tags().put("flash", FrameworkTags::flash);
    }

    private static Tag loading(String script) {
        return (parser, tag) -> {
            while (parser.tokens().at(Token.Kind.NAME)) {
                parser.tokens().next();
            }
            parser.tokens().endTag();
            return frame -> frame.write("<script src=\""
                    + PageRun.of(frame).links().asset("modules/system/assets/js/" + script) + "\"></script>\n");
        };
    }

    /** Prints its body for each waiting message, of one type or of all, and forgets those messages. */
    private static Statement flash(Parser parser, Token tag) {
        String only = parser.tokens().at(Token.Kind.NAME) ? parser.tokens().name() : "all";
        Body body = parser.body(tag);
        return frame -> {
            Visit visit = PageRun.of(frame).visit();
            for (PhpArray.Entry type : Values.wrap(visit.session().get(FLASH))) {
                if (only.equals("all") || only.equals(type.key())) {
                    visit.saveSession(DotPath.without(visit.session(), FLASH + "." + type.key()));
                    for (Object message : Values.wrap(type.value()).values()) {
                        PhpArray variables = PhpArray.builder()
                                .put("type", type.key())
                                .put("message", message)
                                .build();
                        frame.variables().within(Variables.Scoping.LOOP, variables, () -> body.execute(frame));
                    }
                }
            }
        };
    }
}

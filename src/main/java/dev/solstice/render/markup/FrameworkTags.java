package dev.solstice.render.markup;

import dev.solstice.asset.BundledAssets;
import dev.solstice.render.PageRun;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.parser.Tag;
import dev.solstice.twig.parser.Vocabulary;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Variables;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The tags that load the AJAX client, and the one that shows flash messages. */
final class FrameworkTags {
    private FrameworkTags() {}

    static void addTo(Vocabulary vocabulary) {
        Map<String, Tag> tags = vocabulary.tags();
        tags.put("framework", loading(words -> words.contains("extras") ? "framework.combined" : "framework"));
        tags.put("snowboard", loading(FrameworkTags::snowboard));
        tags.put("flash", FrameworkTags::flash);
    }

    private static String snowboard(Set<String> words) {
        boolean attributes = words.contains("all") || words.contains("attr");
        boolean extras = words.contains("all") || words.contains("extras");
        return "snowboard." + (attributes && extras ? "all" : attributes ? "attr" : extras ? "extras" : "base");
    }

    private static Tag loading(Function<Set<String>, String> name) {
        return (parser, tag) -> {
            Set<String> words = new HashSet<>();
            while (parser.tokens().at(Token.Kind.NAME)) {
                words.add(Texts.lower(parser.tokens().name()));
            }
            parser.tokens().endTag();
            String script = BundledAssets.SCRIPTS + name.apply(words) + ".js";
            boolean styled = words.contains("extras") || words.contains("all");
            return frame -> frame.write("<script src=\"" + url(frame, script) + "\"></script>\n"
                    + (styled
                            ? "<link rel=\"stylesheet\" href=\"" + url(frame, BundledAssets.EXTRAS_STYLES) + "\">\n"
                            : ""));
        };
    }

    private static String url(Frame frame, String address) {
        PageRun run = PageRun.of(frame);
        return run.links().asset(run.exchange().services().bundled().versioned(address));
    }

    private static Statement flash(Parser parser, Token tag) {
        String only = parser.tokens().at(Token.Kind.NAME) ? parser.tokens().name() : "all";
        Body body = parser.body(tag);
        return frame -> PageRun.of(frame)
                .exchange()
                .flash()
                .take()
                .filter(type -> only.equals("all") || only.equals(type.key()))
                .forEach(type -> {
                    for (Object message : Values.wrap(type.value()).values()) {
                        PhpArray variables = PhpArray.builder()
                                .put("type", type.key())
                                .put("message", message)
                                .build();
                        frame.variables().within(Variables.Scoping.LOOP, variables, () -> body.execute(frame));
                    }
                });
    }
}

package dev.solstice.render.markup;

import dev.solstice.render.InjectedAssets;
import dev.solstice.render.PageRun;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.node.Variable;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.parser.Tag;
import dev.solstice.twig.parser.Vocabulary;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.tag.NamedCall;
import dev.solstice.value.Budget;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.format.Html;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code put} has collected for {@code placeholder}. */
final class Placeholders implements ValueHolder {
    /** What {@code {% default %}} prints, to be replaced by the placeholder's own content. Winter's pages can show it. */
    private static final String DEFAULT_MARK = "<!-- X_WINTER_DEFAULT_BLOCK_CONTENT -->";

    private final Map<String, StringBuilder> blocks = new HashMap<>();

    static void addTo(Vocabulary vocabulary) {
        Map<String, Tag> tags = vocabulary.tags();
        tags.put("put", Placeholders::putTag);
        tags.put("placeholder", Placeholders::placeholderTag);
        tags.put("default", CmsTags.printing(frame -> DEFAULT_MARK));
        tags.put(
                "styles",
                CmsTags.printing(frame -> injected(frame, "styles", InjectedAssets.Kind.CSS, InjectedAssets.Kind.RSS)));
        tags.put("scripts", CmsTags.printing(frame -> injected(frame, "scripts", InjectedAssets.Kind.JS)));
        tags.put("meta", CmsTags.printing(frame -> injected(frame, "meta")));
        vocabulary.functions().add("placeholder(name, default?)", Safety.HTML, call -> {
            StringBuilder block = call.execution()
                    .state(Placeholders.class, Placeholders::new)
                    .blocks
                    .get(call.string(0));
            return block == null ? null : withDefault(block.toString(), call.string(1), call.budget());
        });
    }

    private static Placeholders of(Frame frame) {
        return frame.execution().state(Placeholders.class, Placeholders::new);
    }

    /** The assets that code added, then the placeholder. */
    private static String injected(Frame frame, String name, InjectedAssets.Kind... kinds) {
        return Arrays.stream(kinds)
                        .map(kind -> PageRun.of(frame).assets().tags(kind, frame.budget()))
                        .collect(Collectors.joining())
                + of(frame).take(name, "", frame.budget());
    }

    private static Statement putTag(Parser parser, Token tag) {
        Tokens tokens = parser.tokens();
        String name = tokens.name();
        Body body = parser.context().capturing(() -> parser.bodyUntil(tag, "endput"));
        tokens.next();
        boolean overwrite = tokens.at(Token.Kind.NAME) && tokens.name().equalsIgnoreCase("overwrite");
        tokens.endTag();
        return frame -> {
            String content = frame.capture(body);
            of(frame)
                    .blocks
                    .compute(
                            name,
                            (key, block) ->
                                    block == null || overwrite ? new StringBuilder(content) : block.append(content));
        };
    }

    private static Statement placeholderTag(Parser parser, Token tag) {
        Tokens tokens = parser.tokens();
        String name = tokens.name();
        boolean hasDefault = !tokens.peek(1).is("=") && tokens.accept("default");
        boolean plainText = NamedCall.pairs(parser).stream()
                .anyMatch(parameter -> new Literal("type").equals(parameter.key())
                        && (new Literal("text").equals(parameter.value())
                                || new Variable("text").equals(parameter.value())));
        Statement fallback = hasDefault ? parser.body(tag) : Statement.NOTHING;
        if (!hasDefault) {
            tokens.endTag();
        }
        return frame -> {
            String content = of(frame).take(name, frame.capture(fallback), frame.budget());
            frame.write(plainText ? Html.escape(content) : content);
        };
    }

    /** Printing a placeholder empties it. */
    private String take(String name, String fallback, Budget budget) {
        StringBuilder block = blocks.remove(name);
        return block == null ? fallback : withDefault(Texts.trim(block.toString()), fallback, budget);
    }

    private static String withDefault(String content, String fallback, Budget budget) {
        return Texts.replace(content, DEFAULT_MARK, Texts.trim(fallback), budget);
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        blocks.values().forEach(visitor);
    }
}

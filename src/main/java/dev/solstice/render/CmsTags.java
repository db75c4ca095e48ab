package dev.solstice.render;

import dev.solstice.theme.TemplateKind;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.ArrayLiteral;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.parser.Tag;
import dev.solstice.twig.parser.Vocabulary;
import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Safety;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tags and functions that bring in the page, partials, content files and components. */
final class CmsTags {
    private CmsTags() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.tags().put("page", printing(frame -> PageRun.of(frame).pageContent()));
        vocabulary.tags().put("partial", named(CmsTags::partial));
        vocabulary.tags().put("content", named(CmsTags::content));
        vocabulary.tags().put("component", named((frame, name, parameters) -> {}));

        Builtins functions = vocabulary.functions();
        functions.add("page()", Safety.HTML, call -> PageRun.of(call).pageContent());
        functions.add("partial(name, parameters?, throwException?)", Safety.HTML, CmsTags::partialFunction);
        functions.add(
                "content(name, parameters?, throwException?)",
                Safety.HTML,
                call -> orMissing(
                        call,
                        TemplateKind.CONTENT,
                        PageRun.of(call).content(call.string(0), call.arrayOrEmpty(1), call.budget())));
        functions.add("component(name, parameters?)", Safety.HTML, call -> "");
    }

    @FunctionalInterface
    private interface Named {
        void run(Frame frame, String name, PhpArray parameters);
    }

    /** A tag that takes nothing. */
    static Tag printing(Function<Frame, String> text) {
        return (parser, tag) -> {
            parser.tokens().endTag();
            return frame -> frame.write(text.apply(frame));
        };
    }

    /** A tag that takes a name and then parameters. */
    private static Tag named(Named action) {
        return (parser, tag) -> {
            Expr name = parser.expression();
            ArrayLiteral parameters = parameters(parser);
            parser.tokens().endTag();
            return frame -> action.run(frame, Values.toText(name.evaluate(frame)), parameters.evaluate(frame));
        };
    }

    /** Reads pairs such as {@code city='Oslo' items=[1, 2]} up to the end of the tag. */
    static ArrayLiteral parameters(Parser parser) {
        Tokens tokens = parser.tokens();
        List<ArrayLiteral.Element> parameters = new ArrayList<>();
        while (!tokens.at(Token.Kind.TAG_END)) {
            Literal name = new Literal(
                    tokens.expect(Token.Kind.NAME, "name=value or \"%}\"").text());
            tokens.expect("=");
            parameters.add(new ArrayLiteral.Element(name, parser.expression(), false));
        }
        return new ArrayLiteral(List.copyOf(parameters));
    }

    private static void partial(Frame frame, String name, PhpArray parameters) {
        if (!PageRun.of(frame).partial(name, parameters)) {
            throw new PhpError(PageRun.of(frame).describeMissing(name));
        }
    }

    private static void content(Frame frame, String name, PhpArray parameters) {
        PageRun run = PageRun.of(frame);
        String html = run.content(
                name, parameters.map(parameter -> Escaper.HTML.escapeValue(parameter.value())), frame.budget());
        if (html == null) {
            throw new PhpError(run.theme().describeMissing(TemplateKind.CONTENT, name));
        }
        frame.write(html);
    }

    private static Object partialFunction(Call call) {
        PageRun run = PageRun.of(call);
        boolean exists = run.find(call.string(0)) != null;
        return orMissing(
                call,
                TemplateKind.PARTIAL,
                exists ? run.rendering().capture(() -> run.partial(call.string(0), call.arrayOrEmpty(1))) : null);
    }

    /** Unlike the tags, the functions give false for what does not exist, unless asked to fail. */
    private static Object orMissing(Call call, TemplateKind kind, @Nullable String html) {
        if (html == null && call.bool(2, false)) {
            throw new PhpError(PageRun.of(call).theme().describeMissing(kind, call.string(0)));
        }
        return html == null ? (Object) false : html;
    }
}

package dev.solstice.render.markup;

import dev.solstice.render.PageRun;
import dev.solstice.theme.TemplateKind;
import dev.solstice.twig.parser.Tag;
import dev.solstice.twig.parser.Vocabulary;
import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.tag.NamedCall;
import dev.solstice.value.Builtins;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Safety;
import dev.solstice.value.Values;
import java.util.Map;
import java.util.function.Function;

/** The tags that put one template into another, and their forms as functions. */
final class CmsTags {
    private CmsTags() {}

    static void addTo(Vocabulary vocabulary) {
        Map<String, Tag> tags = vocabulary.tags();
        tags.put("page", printing(frame -> PageRun.of(frame).cycle().pageContent()));
        tags.put("partial", named((run, name, parameters) -> run.partials().display(name, parameters)));
        tags.put("ajaxPartial", named((run, name, parameters) -> run.partials().displayForAjax(name, parameters)));
        tags.put(
                "component",
                named((run, name, parameters) ->
                        run.rendering().write(run.partials().component(name, parameters))));
        tags.put(
                "content",
                named((run, name, parameters) -> run.rendering()
                        .write(Values.toText(content(
                                run,
                                name,
                                parameters.map(parameter -> Escaper.HTML.escapeValue(parameter.value())),
                                true)))));

        Builtins functions = vocabulary.functions();
        functions.add("page()", Safety.HTML, call -> PageRun.of(call).cycle().pageContent());
        functions.add(
                "partial(name, parameters?, throwException?)",
                Safety.HTML,
                call -> PageRun.of(call).partials().capture(call, false));
        functions.add(
                "content(name, parameters?, throwException?)",
                Safety.HTML,
                call -> content(PageRun.of(call), call.string(0), call.arrayOrEmpty(1), call.bool(2, false)));
        functions.add(
                "component(name, parameters?)",
                Safety.HTML,
                call -> PageRun.of(call).partials().component(call.string(0), call.arrayOrEmpty(1)));
    }

    @FunctionalInterface
    private interface Named {
        void run(PageRun run, String name, PhpArray parameters);
    }

    static Tag printing(Function<Frame, String> text) {
        return (parser, tag) -> {
            parser.tokens().endTag();
            return frame -> frame.write(text.apply(frame));
        };
    }

    private static Tag named(Named action) {
        return (parser, tag) -> {
            NamedCall call = NamedCall.parse(parser, tag);
            return frame -> action.run(
                    PageRun.of(frame), call.nameIn(frame), call.parameters().evaluate(frame));
        };
    }

    private static Object content(PageRun run, String name, PhpArray parameters, boolean required) {
        String html = run.partials().content(name, parameters);
        if (html == null && required) {
            throw new PhpError(run.theme().describeMissing(TemplateKind.CONTENT, name));
        }
        return html == null ? (Object) false : html;
    }
}

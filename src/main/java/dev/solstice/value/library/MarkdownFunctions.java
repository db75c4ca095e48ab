package dev.solstice.value.library;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.format.Markdown;
import java.util.function.UnaryOperator;

/** Laravel's {@code Str::markdown} and {@code Str::inlineMarkdown}. */
final class MarkdownFunctions {
    private MarkdownFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("str_markdown(string, options?)", Safety.LITERAL, call -> convert(call, Markdown::toHtml));
        functions.add(
                "str_inline_markdown(string, options?)", Safety.LITERAL, call -> convert(call, Markdown::toInlineHtml));
    }

    /** Options are refused and not ignored, because they are what makes a visitor's Markdown safe to show. */
    private static String convert(Call call, UnaryOperator<String> converter) {
        if (!call.arrayOrEmpty(1).isEmpty()) {
            throw call.unsupported("options. To remove unsafe HTML, pass the result to html_clean or Html::clean");
        }
        return call.get(0) instanceof PhpArray ? "" : converter.apply(call.string(0));
    }
}

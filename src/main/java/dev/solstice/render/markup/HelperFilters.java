package dev.solstice.render.markup;

import dev.solstice.value.Builtin;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Safety;
import dev.solstice.value.Values;
import dev.solstice.value.date.DateFormat;
import dev.solstice.value.date.PhpDate;
import dev.solstice.value.format.Markdown;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.UnaryOperator;

/** Winter's filters for text, Markdown and times. */
final class HelperFilters {
    private HelperFilters() {}

    static void addTo(Builtins filters, Builtins functions) {
        List.of("slug", "plural", "singular", "finish", "snake", "camel", "studly")
                .forEach(name -> filters.alias(name, functions, "str_" + name));
        filters.add("md(value)", Safety.HTML, markdown(Markdown::toHtml));
        filters.add("md_safe(value)", Safety.HTML, markdown(Markdown::toHtmlWithoutIndentedCode));
        filters.add("md_line(value)", Safety.HTML, markdown(Markdown::toInlineHtml));
        functions.add("str_markdown(string)", Safety.HTML, markdown(Markdown::toHtml));
        filters.add("time_since(datetime)", call -> dateOf(call).diffForHumans(call.execution()));
        filters.add("time_tense(datetime)", HelperFilters::tense);
    }

    private static Builtin.Body markdown(UnaryOperator<String> converter) {
        return call -> Values.isText(call.get(0)) ? converter.apply(call.string(0)) : "";
    }

    private static PhpDate dateOf(Call call) {
        return call.get(0) instanceof PhpDate date ? date : new PhpDate(PhpDate.read(call.get(0), call.execution()));
    }

    private static String tense(Call call) {
        ZonedDateTime date = PhpDate.read(call.get(0), call.execution());
        long days = ChronoUnit.DAYS.between(
                call.execution().now().withZoneSameInstant(date.getZone()).toLocalDate(), date.toLocalDate());
        String day = Math.abs(days) <= 1
                ? List.of("Yesterday", "Today", "Tomorrow").get((int) days + 1)
                : dateOf(call).isoFormat("D MMM YYYY", call.execution());
        return day + " at " + DateFormat.format(date, "H:i");
    }
}

package dev.solstice.render.markup;

import dev.solstice.render.PageRun;
import dev.solstice.value.Builtins;
import dev.solstice.value.Safety;

/** The filters that read language files. */
final class TranslationFilters {
    private TranslationFilters() {}

    static void addTo(Builtins filters, Builtins functions) {
        filters.add(
                "trans(key, replace?, locale?)",
                Safety.DECIDED,
                call -> PageRun.of(call).exchange().translator().translate(call));
        filters.add(
                "transchoice(key, number, replace?, locale?)",
                Safety.DECIDED,
                call -> PageRun.of(call).exchange().translator().choose(call));
        filters.alias("_", filters, "trans");
        filters.alias("__", filters, "transchoice");
        filters.alias("trans_choice", filters, "transchoice");
        functions.alias("__", filters, "trans");
        functions.alias("trans", filters, "trans");
        functions.alias("trans_choice", filters, "transchoice");
    }
}

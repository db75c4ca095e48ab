package dev.solstice.render.markup;

import dev.solstice.render.Exchange;
import dev.solstice.render.PageRun;
import dev.solstice.render.Translator;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Safety;
import org.jspecify.annotations.Nullable;

/** The filters that read language files. */
public final class TranslationFilters {
    private TranslationFilters() {}

    static void addTo(Builtins filters, Builtins functions) {
        filters.add("trans(key, replace?, locale?, fallback?)", Safety.DECIDED, TranslationFilters::translate);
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

    /** {@code Lang::get(key, replace, locale, fallback)}. */
    public static @Nullable Object translate(Call call) {
        Exchange exchange = PageRun.of(call).exchange();
        return translatorFor(exchange, call.string(2, exchange.translator().locale()), call.coercedBool(3, true))
                .translate(call);
    }

    /** The request's translator, or one that looks only in the locale and not in the site's fallback. */
    public static Translator translatorFor(Exchange exchange, String locale, boolean withFallback) {
        return withFallback
                ? exchange.translator()
                : new Translator(
                        exchange.theme(), locale, locale, exchange.services().plugins());
    }
}

package dev.solstice.twig.library;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Encoding;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Sprintf;
import dev.solstice.value.format.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Filters that give text. */
final class TextFilters {

    private TextFilters() {}

    static void addTo(Builtins filters) {
        filters.add("raw(value)", Safety.RAW, call -> call.get(0));
        filters.add("escape(value, strategy?, ignored charset?, autoescape?)", TextFilters::escape);
        filters.alias("e", filters, "escape");
        filters.add("upper(string)", call -> Texts.upper(call.string(0)));
        filters.add("lower(string)", call -> Texts.lower(call.string(0)));
        filters.add("title(string)", call -> Texts.title(call.string(0)));
        filters.add("capitalize(string)", call -> Texts.upperFirst(Texts.lower(call.string(0))));
        filters.add("trim(string, character_mask?, side?)", TextFilters::trim);
        filters.add("striptags(string, allowable_tags?)", Html::stripTags);
        filters.add("nl2br(string)", Safety.PRE_ESCAPED, call -> Html.nl2br(call.string(0)));
        filters.add("spaceless(content)", Safety.HTML, call -> Html.spaceless(call.string(0)));
        filters.add("replace(string, from)", call -> Texts.translate(call.string(0), call.array(1), call.budget()));
        filters.add("format(format, ...values)", call -> Sprintf.format(call.string(0), call.rest(1), call.budget()));
        filters.add(
                "url_encode(url)",
                call -> call.get(0) instanceof PhpArray fields
                        ? Urls.buildQuery(fields, call.budget())
                        : Urls.encode(call.string(0)));
        filters.add("json_encode(value, flags?, depth?)", call -> PhpFunctions.call("json_encode", call));
        filters.add("convert_encoding(string, to, from)", TextFilters::convertEncoding);
    }

    /** Unlike iconv, it drops what the target cannot hold, and reads an unknown source encoding as UTF-8. */
    private static @Nullable Object convertEncoding(Call call) {
        String from = Encoding.find(call.string(2)).isPresent() ? call.string(2) : "UTF-8";
        return PhpFunctions.call("iconv", call.with(from, call.string(1) + "//IGNORE", call.get(0)));
    }

    private static @Nullable Object escape(Call call) {
        Escaper escaper = Escaper.named(call.string(1, "html"));
        return call.bool(3, false) ? escaper.escapeUnlessSafe(call.get(0)) : escaper.escapeValue(call.get(0));
    }

    private static String trim(Call call) {
        String side = call.string(2, "both");
        if (!List.of("left", "right", "both").contains(side)) {
            throw call.error("takes \"left\", \"right\" or \"both\" as its side");
        }
        return Texts.trim(
                call.string(0), call.string(1, Texts.WHITESPACE), !side.equals("right"), !side.equals("left"));
    }
}

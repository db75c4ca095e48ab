package dev.solstice.twig.library;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Sprintf;
import dev.solstice.value.format.Urls;
import dev.solstice.value.library.Slugs;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Filters that give text. */
final class TextFilters {

    private TextFilters() {}

    static void addTo(Builtins filters) {
        filters.add("raw(value)", Safety.RAW, call -> call.get(0));
        filters.add("escape(value, strategy?, charset?)", TextFilters::escape);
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
        filters.add(
                "json_encode(value, flags?, depth?)",
                call -> Json.encode(call.get(0), call.integer(1, 0), call.budget()));
        filters.add("convert_encoding(string, to, from)", TextFilters::convertEncoding);
    }

    private static @Nullable Object escape(Call call) {
        return Escaper.named(call.string(1, "html")).escapeValue(call.get(0));
    }

    private static String trim(Call call) {
        String side = call.string(2, "both");
        if (!List.of("left", "right", "both").contains(side)) {
            throw call.error("takes \"left\", \"right\" or \"both\" as its side");
        }
        return Texts.trim(
                call.string(0), call.string(1, Texts.WHITESPACE), !side.equals("right"), !side.equals("left"));
    }

    /** Text here has no encoding, and pages are sent as UTF-8. All that is left is to fit it to the target's letters. */
    private static String convertEncoding(Call call) {
        String target = Texts.upper(call.string(1));
        CharsetEncoder encoder;
        try {
            encoder = Charset.forName(target.split("//", -1)[0]).newEncoder();
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new PhpError("unknown encoding \"" + Texts.abbreviate(target) + "\"", e);
        }
        return call.string(0)
                .codePoints()
                .mapToObj(Character::toString)
                .map(letter ->
                        encoder.canEncode(letter) ? letter : target.contains("TRANSLIT") ? Slugs.ascii(letter) : "")
                .collect(Collectors.joining());
    }
}

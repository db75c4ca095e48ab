package dev.solstice.value.library;

import static dev.solstice.value.Safety.INHERITED;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Pcre;
import dev.solstice.value.format.TextWidth;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code str_*} functions that shorten text. */
final class ExcerptFunctions {
    private static final Pattern WORD = Pattern.compile("\\S++\\s*+", Pattern.UNICODE_CHARACTER_CLASS);

    private ExcerptFunctions() {}

    static void addTo(Builtins functions) {
        functions.add(
                "str_limit(value, limit?, end?)",
                INHERITED,
                call -> limit(call.string(0), call.coercedInteger(1, 100), call.coercedString(2, "...")));
        functions.add(
                "str_words(value, words?, end?)",
                INHERITED,
                call -> words(call.string(0), call.coercedInteger(1, 100), call.coercedString(2, "...")));
        functions.add("str_excerpt(text, phrase?, options?)", INHERITED, ExcerptFunctions::excerpt);
    }

    private static String limit(String text, int columns, String end) {
        String cut = TextWidth.cut(text, columns < 0 ? TextWidth.of(text) + columns : columns);
        return cut.length() == text.length() ? text : Texts.trimEnd(cut) + end;
    }

    private static String words(String text, int count, String end) {
        int cut = WORD.matcher(text)
                .results()
                .limit(Math.max(0, count))
                .mapToInt(MatchResult::end)
                .max()
                .orElse(text.length());
        return cut == text.length() ? text : Texts.trimEnd(text.substring(0, cut)) + end;
    }

    private static @Nullable String excerpt(Call call) {
        String text = call.string(0);
        String phrase = "/" + Pattern.quote(call.string(1)) + "/iu";
        MatchResult match = Pcre.delimited(phrase).first(text, call.budget());
        if (match == null) {
            return null;
        }
        int radius = (int) Values.toLong(DotPath.get(call.get(2), "radius", 100L));
        String omission = Values.toText(DotPath.get(call.get(2), "omission", "..."));
        String before = text.substring(0, match.start()).stripLeading();
        String after = text.substring(match.end()).stripTrailing();
        String lead = Texts.substring(before, Math.max(0, Texts.length(before) - radius), null)
                .stripLeading();
        String trail = Texts.substring(after, 0, radius).stripTrailing();
        return (lead.equals(before) ? "" : omission)
                + lead
                + match.group()
                + trail
                + (trail.equals(after) ? "" : omission);
    }
}

package dev.solstice.value.library;

import static dev.solstice.value.Safety.INHERITED;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Encoding;
import dev.solstice.value.format.Replacement;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code str_*} functions that replace, pad or make text. */
final class EditFunctions {
    private static final String ALPHANUMERIC = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final Pattern SPACES = Pattern.compile("[\\s\\uFEFF]+", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern LINE_END = Pattern.compile("\\R");

    private EditFunctions() {}

    static void addTo(Builtins functions) {
        functions.add(
                "str_replace(search, replace, subject)",
                INHERITED,
                call -> replace(call, call.get(1), call.get(2), true));
        functions.add(
                "str_remove(search, subject, caseSensitive?)",
                INHERITED,
                call -> replace(call, "", call.get(1), call.coercedBool(2, true)));
        functions.add("str_replace_first(search, replace, subject)", INHERITED, call -> replaceOne(call, false));
        functions.add("str_replace_last(search, replace, subject)", INHERITED, call -> replaceOne(call, true));
        functions.add("str_replace_array(search, replace, subject)", INHERITED, EditFunctions::replaceInTurn);
        functions.add(
                "str_substr_replace(string, replace, offset?, length?)",
                INHERITED,
                call -> splice(call.string(0), call, part -> call.string(1)));
        functions.add("str_mask(string, character, index, length?, encoding?)", INHERITED, EditFunctions::mask);
        functions.add(
                "str_swap(map, subject)",
                INHERITED,
                call -> Texts.translate(call.string(1), call.array(0), call.budget()));
        functions.add(
                "str_start(value, prefix)",
                INHERITED,
                call -> call.string(1) + withoutPrefix(call.string(0), call.string(1)));
        functions.add(
                "str_finish(value, cap)",
                INHERITED,
                call -> withoutSuffix(call.string(0), call.string(1)) + call.string(1));
        functions.add(
                "str_wrap(value, before, after?)",
                INHERITED,
                call -> call.string(1) + call.string(0) + call.string(2, call.string(1)));
        functions.add("str_pad_left(value, length, pad?)", INHERITED, call -> pad(call, 1));
        functions.add("str_pad_right(value, length, pad?)", INHERITED, call -> pad(call, 0));
        functions.add("str_pad_both(value, length, pad?)", INHERITED, call -> pad(call, 0.5));
        functions.add(
                "str_repeat(string, times)",
                INHERITED,
                call -> Texts.repeat(call.string(0), call.integer(1, 0), call.budget()));
        functions.add("str_reverse(value)", INHERITED, call -> Texts.reverse(call.string(0)));
        functions.add(
                "str_squish(value)",
                INHERITED,
                call -> SPACES.matcher(call.string(0)).replaceAll(" ").strip());
        functions.add(
                "str_normalize_eol(string)",
                INHERITED,
                call -> LINE_END.matcher(call.string(0)).replaceAll("\r\n"));
        functions.add("str_join(items, glue?, lastGlue?, dyadicGlue?)", INHERITED, EditFunctions::join);
        functions.add("str_random(length?)", EditFunctions::random);
        functions.add("str_uuid()", call -> {
            call.execution().reads().noteUnrepeatable("read a random value");
            return UUID.randomUUID().toString();
        });
    }

    private static Object replace(
            Call call, @Nullable Object replacement, @Nullable Object subject, boolean caseSensitive) {
        return new Replacement(call.strings(0), replacement, caseSensitive, call.budget()).applyTo(subject);
    }

    private static String replaceOne(Call call, boolean last) {
        String subject = call.string(2);
        int at = SearchFunctions.find(subject, call.string(0), last);
        return at < 0
                ? subject
                : subject.substring(0, at)
                        + call.string(1)
                        + subject.substring(at + call.string(0).length());
    }

    private static String replaceInTurn(Call call) {
        List<String> replacements = call.strings(1);
        int limit = call.string(0).isEmpty() ? 1 : replacements.size() + 1;
        List<String> pieces = Texts.split(call.string(2), call.string(0), limit, call.budget());
        StringBuilder text = new StringBuilder(pieces.get(0));
        for (int i = 1; i < pieces.size(); i++) {
            text.append(replacements.get(i - 1)).append(pieces.get(i));
        }
        return text.toString();
    }

    /** Replaces the part of the text that the third and fourth arguments select. */
    private static String splice(String text, Call call, UnaryOperator<String> replacement) {
        String tail = Texts.substring(text, call.integer(2, 0), null);
        String part = Texts.substring(text, call.integer(2, 0), call.integerOrNull(3));
        return text.substring(0, text.length() - tail.length())
                + replacement.apply(part)
                + tail.substring(part.length());
    }

    private static String mask(Call call) {
        Encoding encoding = Encoding.of(call, 4);
        String character = Texts.substring(encoding.decode(call.string(1)), 0, 1);
        return encoding.encode(splice(
                encoding.decode(call.string(0)),
                call,
                part -> character.isEmpty() ? part : character.repeat(Texts.length(part))));
    }

    private static String withoutPrefix(String text, String prefix) {
        return Texts.reverse(withoutSuffix(Texts.reverse(text), Texts.reverse(prefix)));
    }

    private static String withoutSuffix(String text, String suffix) {
        int end = text.length();
        while (!suffix.isEmpty() && text.startsWith(suffix, end - suffix.length())) {
            end -= suffix.length();
        }
        return text.substring(0, end);
    }

    private static String pad(Call call, double shareOnTheLeft) {
        int missing = Math.max(0, call.integer(1, 0) - Texts.length(call.string(0)));
        int left = (int) (missing * shareOnTheLeft);
        return filler(call, left) + call.string(0) + filler(call, missing - left);
    }

    private static String filler(Call call, int length) {
        String pad = call.string(2, " ");
        return Texts.substring(
                Texts.repeat(pad, length / Math.max(1, Texts.length(pad)) + 1, call.budget()), 0, length);
    }

    private static String join(Call call) {
        List<String> items = call.strings(0);
        String lastGlue = items.size() == 2 ? call.string(3, " and ") : call.string(2, ", and ");
        return Texts.join(items, call.string(1, ", "), lastGlue, call.budget());
    }

    private static String random(Call call) {
        int length = Math.max(0, call.coercedInteger(0, 16));
        call.budget().expect(length, 1);
        StringBuilder text = new StringBuilder();
        call.execution().secureRandom().ints(length, 0, ALPHANUMERIC.length()).forEach(index -> {
            call.budget().step();
            text.append(ALPHANUMERIC.charAt(index));
        });
        return text.toString();
    }
}

package dev.solstice.value.library;

import static dev.solstice.value.Safety.INHERITED;
import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.format.Encoding;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Occurrences;
import dev.solstice.value.format.Pcre;
import dev.solstice.value.format.WordCount;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The {@code str_*} functions that test text, or find a part of it. */
final class SearchFunctions {
    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private SearchFunctions() {}

    static void addTo(Builtins functions) {
        functions.add(
                "str_contains(haystack, needles, ignoreCase?)",
                call -> call.strings(1).stream().anyMatch(containedIn(call)));
        functions.add(
                "str_contains_all(haystack, needles, ignoreCase?)",
                call -> call.strings(1).stream().allMatch(containedIn(call)));
        functions.add("str_starts_with(haystack, needles)", call -> anyNeedle(call, call.string(0)::startsWith));
        functions.add("str_ends_with(haystack, needles)", call -> anyNeedle(call, call.string(0)::endsWith));
        functions.add(
                "str_is(pattern, value)",
                call -> call.strings(0).stream()
                        .anyMatch(pattern -> Pcre.wildcards(pattern).test(call.string(1), call.budget())));
        functions.add("str_is_ascii(value)", call -> call.string(0).chars().allMatch(c -> c < 0x80));
        functions.add(
                "str_is_uuid(value)",
                call -> Values.isText(call.get(0))
                        && UUID_FORM.matcher(call.string(0)).matches());
        functions.add("str_is_json(value)", call -> Values.isText(call.get(0)) && isJson(call.string(0)));
        functions.add("str_length(value, encoding?)", call ->
                (long) Encoding.of(call, 1).index(call.string(0), call.budget()).length());
        functions.add(
                "str_word_count(string, characters?)",
                call -> (long) WordCount.byOffset(call.string(0), call.string(1), call.budget())
                        .size());
        functions.add("str_substr_count(haystack, needle, offset?, length?)", Occurrences::count);
        functions.add("str_substr(string, start, length?, encoding?)", INHERITED, call -> {
            Encoding encoding = Encoding.of(call, 3);
            return encoding.encode(
                    encoding.index(call.string(0), call.budget()).substring(call.integer(1, 0), call.integerOrNull(2)));
        });
        functions.add("str_before(subject, search)", INHERITED, call -> before(call.string(0), call.string(1), false));
        functions.add(
                "str_before_last(subject, search)", INHERITED, call -> before(call.string(0), call.string(1), true));
        functions.add("str_after(subject, search)", INHERITED, call -> after(call.string(0), call.string(1), false));
        functions.add(
                "str_after_last(subject, search)", INHERITED, call -> after(call.string(0), call.string(1), true));
        functions.add("str_between(subject, from, to)", INHERITED, call -> between(call, true));
        functions.add("str_between_first(subject, from, to)", INHERITED, call -> between(call, false));
        functions.add("str_match(pattern, subject)", INHERITED, SearchFunctions::match);
        functions.add(
                "str_match_all(pattern, subject)",
                call -> new PhpCollection(call.budget()
                        .charge(PhpArray.listOf(
                                Pcre.delimited(call.string(0)).all(call.string(1), 0, -1, call.budget()).stream()
                                        .map(match ->
                                                requireNonNullElse(match.group(Math.min(1, match.groupCount())), ""))
                                        .toList()))));
    }

    private static boolean anyNeedle(Call call, Predicate<String> test) {
        return call.strings(1).stream().anyMatch(needle -> !needle.isEmpty() && test.test(needle));
    }

    private static Predicate<String> containedIn(Call call) {
        UnaryOperator<String> fold = call.bool(2, false) ? Texts::lower : UnaryOperator.identity();
        String haystack = fold.apply(call.string(0));
        return needle -> {
            call.budget().scan(haystack);
            return !needle.isEmpty() && Texts.indexOf(haystack, fold.apply(needle), 0, call.budget()) >= 0;
        };
    }

    /** Winter counts only JSON that holds something. */
    private static boolean isJson(String text) {
        try {
            return Values.isTrue(Json.decode(text));
        } catch (Json.Malformed e) {
            return false;
        }
    }

    private static String before(String subject, String search, boolean last) {
        int at = find(subject, search, last);
        return at < 0 ? subject : subject.substring(0, at);
    }

    private static String after(String subject, String search, boolean last) {
        int at = find(subject, search, last);
        return at < 0 ? subject : subject.substring(at + search.length());
    }

    static int find(String subject, String search, boolean last) {
        return search.isEmpty() ? -1 : last ? subject.lastIndexOf(search) : subject.indexOf(search);
    }

    private static String between(Call call, boolean widest) {
        if (call.string(1).isEmpty() || call.string(2).isEmpty()) {
            return call.string(0);
        }
        return before(after(call.string(0), call.string(1), false), call.string(2), widest);
    }

    private static String match(Call call) {
        MatchResult match = Pcre.delimited(call.string(0)).first(call.string(1), call.budget());
        if (match == null) {
            return "";
        }
        return match.groupCount() > 0 && match.group(1) != null ? match.group(1) : match.group();
    }
}

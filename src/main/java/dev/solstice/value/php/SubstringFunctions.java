package dev.solstice.value.php;

import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PHP's functions that measure, search, compare and replace. Those without {@code mb_} count bytes. */
final class SubstringFunctions {
    private SubstringFunctions() {}

    static void addTo(Builtins functions) {
        addCounting(functions, "", Bytes::raw, Bytes::text);
        addCounting(functions, "mb_", UnaryOperator.identity(), UnaryOperator.identity());
        functions.add("mb_strimwidth(string, start, width, trim_marker?)", call -> {
            String rest = Texts.substring(call.string(0), call.integer(1, 0), null);
            int width = call.integer(2, 0);
            return Texts.length(rest) <= width
                    ? rest
                    : Texts.substring(rest, 0, Math.max(0, width - Texts.length(call.string(3)))) + call.string(3);
        });
        functions.add(
                "str_contains(haystack, needle)",
                call -> Texts.indexOf(call.string(0), call.string(1), 0, call.budget()) >= 0);
        functions.add(
                "str_starts_with(haystack, needle)", call -> call.string(0).startsWith(call.string(1)));
        functions.add("str_ends_with(haystack, needle)", call -> call.string(0).endsWith(call.string(1)));
        functions.add(
                "strstr(haystack, needle, before_needle?)",
                call -> from(call, Texts.indexOf(call.string(0), call.string(1), 0, call.budget())));
        functions.add(
                "stristr(haystack, needle, before_needle?)",
                call -> from(call, Texts.indexOf(fold(call.string(0)), fold(call.string(1)), 0, call.budget())));
        functions.add(
                "strrchr(haystack, needle)",
                call -> from(call, call.string(0).lastIndexOf(Texts.substring(call.string(1), 0, 1))));
        functions.add(
                "substr_count(haystack, needle)",
                call -> call.string(1).isEmpty()
                        ? 0L
                        : Texts.split(call.string(0), call.string(1), Integer.MAX_VALUE, call.budget())
                                        .size()
                                - 1L);
        functions.add("strcmp(string1, string2)", call -> (long) Texts.compare(call.string(0), call.string(1)));
        functions.add("strcasecmp(string1, string2)", call ->
                (long) Texts.compare(fold(call.string(0)), fold(call.string(1))));
        functions.add(
                "strncmp(string1, string2, length)", call -> (long) Texts.compare(prefix(call, 0), prefix(call, 1)));
        functions.add("strncasecmp(string1, string2, length)", call ->
                (long) Texts.compare(fold(prefix(call, 0)), fold(prefix(call, 1))));
        functions.add("strnatcmp(string1, string2)", call -> (long) Orders.natural(call.string(0), call.string(1)));
        functions.add("strnatcasecmp(string1, string2)", call ->
                (long) Orders.natural(fold(call.string(0)), fold(call.string(1))));
        functions.add(
                "str_replace(search, replace, subject, &count?)", call -> replace(call, UnaryOperator.identity()));
        functions.add(
                "str_ireplace(search, replace, subject, &count?)", call -> replace(call, SubstringFunctions::fold));
        functions.add("strtr(string, from, to?)", SubstringFunctions::translate);
        functions.add("substr_replace(string, replace, offset, length?)", call -> {
            String raw = Bytes.raw(call.string(0));
            String before = Texts.substring(raw, 0, call.integer(2, 0));
            int end = before.length()
                    + Texts.substring(raw, before.length(), call.integerOrNull(3))
                            .length();
            return Bytes.text(before + Bytes.raw(call.string(1)) + raw.substring(end));
        });
    }

    private static void addCounting(
            Builtins functions, String prefix, UnaryOperator<String> in, UnaryOperator<String> out) {
        UnaryOperator<String> caseless = prefix.isEmpty() ? text -> fold(in.apply(text)) : Texts::lower;
        functions.add(prefix + "strlen(string)", call -> (long) Texts.length(in.apply(call.string(0))));
        functions.add(
                prefix + "substr(string, offset, length?)",
                call -> out.apply(
                        Texts.substring(in.apply(call.string(0)), call.integer(1, 0), call.integerOrNull(2))));
        functions.add(prefix + "strpos(haystack, needle, offset?)", call -> position(call, in, false));
        functions.add(prefix + "stripos(haystack, needle, offset?)", call -> position(call, caseless, false));
        functions.add(prefix + "strrpos(haystack, needle, offset?)", call -> position(call, in, true));
        functions.add(prefix + "strripos(haystack, needle, offset?)", call -> position(call, caseless, true));
    }

    private static Object position(Call call, UnaryOperator<String> prepare, boolean last) {
        String text = prepare.apply(call.string(0));
        String needle = prepare.apply(call.string(1));
        int offset = call.integer(2, 0);
        if (Math.abs(offset) > Texts.length(text)) {
            throw new PhpError("ValueError", "the offset is outside the string");
        }
        int edge = text.offsetByCodePoints(offset < 0 ? text.length() : 0, offset);
        boolean backwards = last && offset < 0;
        int found = -1;
        for (int at = Texts.indexOf(text, needle, backwards ? 0 : edge, call.budget());
                at > found && (!backwards || at <= edge); ) {
            call.budget().step();
            found = at;
            at = last ? Texts.indexOf(text, needle, at + 1, call.budget()) : -1;
        }
        return found < 0 ? (Object) false : (Object) (long) text.codePointCount(0, found);
    }

    private static String fold(String text) {
        return TextFunctions.ascii(text, Character::toLowerCase);
    }

    private static String prefix(Call call, int index) {
        return Texts.substring(Bytes.raw(call.string(index)), 0, call.integer(2, 0));
    }

    private static Object from(Call call, int at) {
        return at < 0
                ? (Object) false
                : call.bool(2, false)
                        ? call.string(0).substring(0, at)
                        : call.string(0).substring(at);
    }

    private static Object replace(Call call, UnaryOperator<String> fold) {
        AtomicLong count = new AtomicLong();
        Object result = eachSubject(call.get(2), subject -> {
            String text = subject;
            List<String> searches = call.strings(0);
            for (int i = 0; i < searches.size(); i++) {
                text = replaceAll(
                        text,
                        fold.apply(text),
                        fold.apply(searches.get(i)),
                        replacement(call, i),
                        count,
                        call.budget());
            }
            return text;
        });
        call.set(3, count.get());
        return result;
    }

    /** The second argument: one replacement for every search, or one for each. */
    static String replacement(Call call, int index) {
        return call.get(1) instanceof PhpArray many
                ? (index < many.size() ? Values.toText(many.valueAt(index)) : "")
                : call.string(1);
    }

    static Object eachSubject(@Nullable Object subject, UnaryOperator<String> change) {
        return subject instanceof PhpArray many
                ? many.map(entry -> change.apply(Values.toText(entry.value())))
                : change.apply(Values.toText(subject));
    }

    private static String replaceAll(
            String text, String folded, String search, String replacement, AtomicLong count, Budget budget) {
        StringBuilder result = new StringBuilder();
        int from = 0;
        budget.scan(text);
        for (int at;
                !search.isEmpty() && (at = Texts.indexOf(folded, search, from, budget)) >= 0;
                from = at + search.length()) {
            budget.expect(result.append(text, from, at).append(replacement).length(), 1);
            count.incrementAndGet();
        }
        return result.append(text, from, text.length()).toString();
    }

    private static String translate(Call call) {
        if (!call.has(2)) {
            return Texts.translate(call.string(0), call.array(1), call.budget());
        }
        String from = Bytes.raw(call.string(1));
        String to = Bytes.raw(call.string(2));
        PhpArray.Builder pairs = PhpArray.builder();
        IntStream.range(0, Math.min(from.length(), to.length()))
                .forEach(i -> pairs.put(from.substring(i, i + 1), to.substring(i, i + 1)));
        return Bytes.text(Texts.translate(Bytes.raw(call.string(0)), pairs.build(), call.budget()));
    }
}

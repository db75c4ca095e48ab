package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.IndexedText;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.TextViews.Form;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Occurrences;
import dev.solstice.value.format.Replacement;
import java.util.BitSet;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PHP's functions that measure, search, compare and replace. Those without {@code mb_} count bytes. */
final class SubstringFunctions {
    private SubstringFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("strlen(string)", call -> (long) bytes(call).length());
        functions.add(
                "substr(string, offset, length?)",
                call -> Bytes.text(bytes(call).substring(call.integer(1, 0), call.integerOrNull(2))));
        addPositions(
                functions, "%s(haystack, needle, offset?)", (call, text) -> text, Form.BYTES, Form.LOWER_CASE_BYTES);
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
                "strrchr(haystack, needle, before_needle?)",
                call -> from(call, call.string(0).lastIndexOf(Texts.substring(call.string(1) + "\0", 0, 1))));
        functions.add("substr_count(haystack, needle, offset?, length?)", Occurrences::count);
        functions.add(
                "substr_compare(haystack, needle, offset, length?, case_insensitive?)",
                SubstringFunctions::comparePart);
        functions.add("strpbrk(string, characters)", call -> {
            int at = span(call.string(0), call.string(1), false);
            return at == call.string(0).length()
                    ? (Object) false
                    : call.string(0).substring(at);
        });
        functions.add("strspn(string, characters, offset?, length?)", call -> span(call, true));
        functions.add("strcspn(string, characters, offset?, length?)", call -> span(call, false));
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
        functions.add("str_replace(search, replace, subject, &count?)", call -> replace(call, true));
        functions.add("str_ireplace(search, replace, subject, &count?)", call -> replace(call, false));
        functions.add("strtr(string, from, to?)", SubstringFunctions::translate);
        functions.add("substr_replace(string, replace, offset, length?)", SubstringFunctions::replacePart);
    }

    /** Adds {@code strpos} and its three variants. The {@code declaration} has {@code %s} where the name goes. */
    static void addPositions(
            Builtins functions,
            String declaration,
            BiFunction<Call, String, String> decode,
            Form exact,
            Form ignoringCase) {
        Map.of("strpos", false, "strrpos", true).forEach((name, last) -> {
            functions.add(declaration.formatted(name), call -> position(call, decode, exact, last));
            functions.add(
                    declaration.formatted(name.replace("pos", "ipos")),
                    call -> position(call, decode, ignoringCase, last));
        });
    }

    /** The bytes of the first argument. */
    private static IndexedText bytes(Call call) {
        return call.budget().textViews().bytes(call.string(0));
    }

    /** With an array of strings, each of the other arguments may be an array too, with a value for each string. */
    private static Object replacePart(Call call) {
        if (!(call.get(0) instanceof PhpArray strings)) {
            String raw = Bytes.raw(call.string(0));
            String before = Texts.substring(raw, 0, call.integer(2, 0));
            int end = before.length()
                    + Texts.substring(raw, before.length(), call.integerOrNull(3))
                            .length();
            return Bytes.text(before + Bytes.raw(Replacement.at(call.get(1), 0)) + raw.substring(end));
        }
        PhpArray.Builder replaced = PhpArray.builder();
        for (PhpArray.Entry string : strings) {
            long position = replaced.size();
            IntFunction<@Nullable Object> own = index ->
                    call.get(index) instanceof PhpArray each ? each.toList().get(position) : call.get(index);
            replaced.put(
                    string.key(),
                    call.budget()
                            .charge(replacePart(call.with(
                                    Values.toText(string.value()), own.apply(1), own.apply(2), own.apply(3)))));
        }
        return replaced.build();
    }

    private static long comparePart(Call call) {
        UnaryOperator<String> fold = call.bool(4, false) ? SubstringFunctions::fold : UnaryOperator.identity();
        return Texts.compare(
                fold.apply(bytes(call).substring(call.integer(2, 0), call.integerOrNull(3))),
                fold.apply(Texts.substring(Bytes.raw(call.string(1)), 0, call.integerOrNull(3))));
    }

    private static long span(Call call, boolean inside) {
        return span(
                bytes(call).substring(call.integer(2, 0), call.integerOrNull(3)), Bytes.raw(call.string(1)), inside);
    }

    /** The length of the start of the text whose characters are all inside, or all outside, the given ones. */
    private static int span(String text, String characters, boolean inside) {
        BitSet set = new BitSet();
        characters.chars().forEach(set::set);
        return (int) text.chars()
                .takeWhile(character -> set.get(character) == inside)
                .count();
    }

    private static Object position(Call call, BiFunction<Call, String, String> decode, Form form, boolean last) {
        IndexedText haystack = call.budget().textViews().of(decode.apply(call, call.string(0)), form);
        String text = haystack.text();
        String needle = form.convert(decode.apply(call, call.string(1)));
        int offset = call.integer(2, 0);
        if (Math.abs(offset) > haystack.length()) {
            throw new PhpError("ValueError", "the offset is outside the string");
        }
        int edge = haystack.indexAt(offset < 0 ? haystack.length() + offset : offset);
        boolean backwards = last && offset < 0;
        int found = -1;
        for (int at = Texts.indexOf(text, needle, backwards ? 0 : edge, call.budget());
                at > found && (!backwards || at <= edge); ) {
            call.budget().step();
            found = at;
            at = last ? Texts.indexOf(text, needle, at + 1, call.budget()) : -1;
        }
        return found < 0 ? (Object) false : (Object) (long) haystack.positionAt(found);
    }

    private static String fold(String text) {
        return Texts.mapAscii(text, Character::toLowerCase);
    }

    private static String prefix(Call call, int index) {
        return Texts.substring(Bytes.raw(call.string(index)), 0, call.integer(2, 0));
    }

    private static Object from(Call call, int at) {
        if (at < 0) {
            return false;
        }
        return call.bool(2, false)
                ? call.string(0).substring(0, at)
                : call.string(0).substring(at);
    }

    private static Object replace(Call call, boolean caseSensitive) {
        Replacement replacement = new Replacement(call.strings(0), call.get(1), caseSensitive, call.budget());
        Object result = replacement.applyTo(call.get(2));
        call.set(3, replacement.count());
        return result;
    }

    static Object eachSubject(@Nullable Object subject, UnaryOperator<String> change) {
        return subject instanceof PhpArray many
                ? many.map(entry -> change.apply(Values.toText(entry.value())))
                : change.apply(Values.toText(subject));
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

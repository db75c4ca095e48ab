package dev.solstice.twig.library;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Filters that take either an array or a string, which they see as its characters. */
final class SequenceFilters {
    private SequenceFilters() {}

    static void addTo(Builtins filters) {
        filters.add(
                "default(value, default?)",
                call -> CoreTests.isEmpty(call.get(0)) ? (call.count() > 1 ? call.get(1) : "") : call.get(0));
        filters.add("length(thing)", SequenceFilters::length);
        filters.add(
                "first(item)",
                call -> either(
                        call,
                        array -> array.isEmpty() ? (Object) false : array.valueAt(0),
                        text -> Texts.substring(text, 0, 1)));
        filters.add(
                "last(item)",
                call -> either(
                        call,
                        array -> array.isEmpty() ? (Object) false : array.valueAt(array.size() - 1),
                        text -> Texts.substring(text, -1, 1)));
        filters.add(
                "reverse(item, preserve_keys?)",
                call -> either(call, array -> ArrayOps.reverse(array, call.bool(1, false)), Texts::reverse));
        filters.add(
                "slice(item, start, length?, preserve_keys?)",
                call -> either(
                        call,
                        array -> ArrayOps.slice(array, call.integer(1, 0), call.integerOrNull(2), call.bool(3, false)),
                        text -> call.budget()
                                .textViews()
                                .characters(text)
                                .substring(call.integer(1, 0), call.integerOrNull(2))));
        filters.add(
                "shuffle(item)",
                call -> either(
                        call,
                        array -> PhpArray.listOf(ArrayOps.shuffle(
                                array.values(), call.execution().random())),
                        text -> Texts.join(
                                ArrayOps.shuffle(
                                        Texts.chunks(text, 1, call.budget()),
                                        call.execution().random()),
                                "",
                                call.budget())));
        filters.add("split(value, delimiter, limit?)", call -> PhpArray.listOf(split(call)));
    }

    private static @Nullable Object either(
            Call call, Function<PhpArray, @Nullable Object> ofArray, Function<String, Object> ofText) {
        PhpArray items = Values.items(call.get(0));
        return items != null ? ofArray.apply(items) : ofText.apply(call.string(0));
    }

    private static @Nullable Object length(Call call) {
        if (call.get(0) instanceof PhpObject object && object.items() == null && object.text() == null) {
            return 1L;
        }
        return either(call, array -> (long) array.size(), text ->
                (long) call.budget().textViews().characters(text).length());
    }

    private static List<String> split(Call call) {
        String text = call.string(0);
        if (!call.string(1).isEmpty()) {
            return Texts.split(text, call.string(1), call.integer(2, Integer.MAX_VALUE), call.budget());
        }
        return text.isEmpty() ? List.of("") : Texts.chunks(text, Math.max(1, call.integer(2, 1)), call.budget());
    }
}

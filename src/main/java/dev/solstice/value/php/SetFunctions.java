package dev.solstice.value.php;

import dev.solstice.value.ArraySets;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** PHP's functions that merge and compare arrays. */
final class SetFunctions {
    private static final int SORT_REGULAR = 0;
    private static final int SORT_NUMERIC = 1;
    private static final int SORT_STRING = 2;
    private static final int SORT_STRING_IN_ANY_CASE = 10;

    private SetFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("array_merge(...arrays)", call -> ArraySets.merge(fold(call, ArraySets::merge), PhpArray.EMPTY));
        functions.add("array_replace(array, ...replacements)", call -> fold(call, PhpArray::withAll));
        functions.add(
                "array_merge_recursive(...arrays)",
                call -> ArraySets.merge(fold(call, ArraySets::mergeDeep), PhpArray.EMPTY));
        functions.add("array_replace_recursive(array, ...replacements)", call -> fold(call, ArraySets::replaceDeep));
        functions.add("array_unique(array, flags?)", SetFunctions::unique);
        functions.add("array_udiff(array, ...rest)", call -> siftWithCallback(call, false));
        functions.add("array_uintersect(array, ...rest)", call -> siftWithCallback(call, true));
        Map.<String, Function<PhpArray.Entry, Object>>of(
                        "",
                        SetFunctions::text,
                        "_key",
                        PhpArray.Entry::key,
                        "_assoc",
                        entry -> List.of(entry.key(), text(entry)))
                .forEach((suffix, identity) -> {
                    functions.add(
                            "array_diff" + suffix + "(array, ...arrays)",
                            call -> fold(call, (kept, other) -> ArraySets.sift(kept, other, identity, false)));
                    functions.add(
                            "array_intersect" + suffix + "(array, ...arrays)",
                            call -> fold(call, (kept, other) -> ArraySets.sift(kept, other, identity, true)));
                });
    }

    private static String text(PhpArray.Entry entry) {
        return Values.toText(entry.value());
    }

    private static PhpArray fold(Call call, BinaryOperator<PhpArray> step) {

        PhpArray result = call.count() == 0 ? PhpArray.EMPTY : call.array(0);
        for (int i = 1; i < call.count(); i++) {
            result = call.budget().charge(step.apply(result, call.array(i)), 0);
        }
        return result;
    }

    private static PhpArray unique(Call call) {
        return switch (call.coercedInteger(1, SORT_STRING)) {
            case SORT_REGULAR -> ArraySets.looselyUnique(call.array(0), PhpArray.Entry::value);
            case SORT_NUMERIC -> ArraySets.unique(call.array(0), entry -> Values.toDouble(entry.value()));
            case SORT_STRING_IN_ANY_CASE ->
                ArraySets.unique(call.array(0), entry -> Texts.mapAscii(text(entry), Character::toLowerCase));
            default -> ArraySets.unique(call.array(0), SetFunctions::text);
        };
    }

    /** The last argument compares two values, and gives 0 if they are the same. */
    private static PhpArray siftWithCallback(Call call, boolean shared) {
        int last = call.count() - 1;
        PhpClosure comparison = call.closure(last);
        return call.array(0)
                .filter(entry -> IntStream.range(1, last)
                        .allMatch(other -> shared
                                == call.array(other).values().stream()
                                        .anyMatch(
                                                value -> Values.toLong(comparison.invoke(entry.value(), value)) == 0)));
    }
}

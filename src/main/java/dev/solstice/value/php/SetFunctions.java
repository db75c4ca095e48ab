package dev.solstice.value.php;

import dev.solstice.value.ArraySets;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** PHP's functions that merge and compare arrays. */
final class SetFunctions {
    private SetFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("array_merge()", call -> ArraySets.merge(fold(call, ArraySets::merge), PhpArray.EMPTY));
        functions.add("array_replace(array)", call -> fold(call, PhpArray::withAll));
        functions.add("array_merge_recursive()", call -> fold(call, SetFunctions::mergeDeep));
        functions.add("array_replace_recursive(array)", call -> fold(call, ArraySets::replaceDeep));
        functions.add(
                "array_unique(array, flags?)",
                call -> ArraySets.unique(
                        call.array(0),
                        entry -> call.integer(1, 2) == 0 && !Values.isText(entry.value())
                                ? entry.value()
                                : text(entry)));
        Map.<String, Function<PhpArray.Entry, Object>>of(
                        "",
                        SetFunctions::text,
                        "_key",
                        PhpArray.Entry::key,
                        "_assoc",
                        entry -> List.of(entry.key(), text(entry)))
                .forEach((suffix, identity) -> {
                    functions.add(
                            "array_diff" + suffix + "(array)",
                            call -> fold(call, (kept, other) -> ArraySets.sift(kept, other, identity, false)));
                    functions.add(
                            "array_intersect" + suffix + "(array)",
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

    private static PhpArray mergeDeep(PhpArray base, PhpArray more) {
        return ArraySets.merge(
                base,
                more.map(entry -> entry.key() instanceof String && base.containsKey(entry.key())
                        ? mergeDeep(Values.wrap(base.get(entry.key())), Values.wrap(entry.value()))
                        : entry.value()));
    }
}

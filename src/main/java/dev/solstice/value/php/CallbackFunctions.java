package dev.solstice.value.php;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Cell;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.stream.IntStream;

/** PHP's functions that call a function, once or for each item of an array. */
final class CallbackFunctions {
    private CallbackFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("array_map(callback, array, ...arrays)", CallbackFunctions::map);
        functions.add(
                "array_filter(array, callback?, mode?)",
                call -> call.array(0)
                        .filter(entry -> Values.isTrue(
                                !call.has(1)
                                        ? entry.value()
                                        : switch (call.integer(2, 0)) {
                                            case 1 -> call.closure(1).invoke(entry.value(), entry.key());
                                            case 2 -> call.closure(1).invoke(entry.key());
                                            default -> call.closure(1).invoke(entry.value());
                                        })));
        functions.add(
                "array_reduce(array, callback, initial?)",
                call -> ArrayOps.reduce(
                        call.array(0),
                        (carry, entry) -> call.closure(1).invoke(carry, entry.value()),
                        call.get(2),
                        call.budget()));
        functions.add("array_walk(&array, callback, arg?)", call -> walk(call, false));
        functions.add("array_walk_recursive(&array, callback, arg?)", call -> walk(call, true));
        functions.add(
                "call_user_func(callback, ...args)",
                call -> call.closure(0).invoke(call.rest(1).values().toArray()));
        functions.add(
                "call_user_func_array(callback, args)",
                call -> call.closure(0).invoke(call.array(1).values().toArray()));
    }

    private static PhpArray map(Call call) {
        if (call.count() == 2) {
            return call.has(0) ? call.array(1).map(entry -> call.closure(0).invoke(entry.value())) : call.array(1);
        }
        PhpArray rows = ArraySets.zip(
                IntStream.range(1, call.count()).mapToObj(call::array).toList(), call.budget());
        return call.has(0)
                ? rows.map(row ->
                        call.closure(0).invoke(Values.wrap(row.value()).values().toArray()))
                : rows;
    }

    private static boolean walk(Call call, boolean deep) {
        call.set(0, walked(call.array(0), call, deep));
        return true;
    }

    private static PhpArray walked(PhpArray array, Call call, boolean deep) {
        return array.map(entry -> {
            if (deep && entry.value() instanceof PhpArray inner) {
                return walked(inner, call, true);
            }
            Cell item = new Cell(call.budget(), entry.value());
            if (call.count() > 2) {
                call.closure(1).invoke(item, entry.key(), call.get(2));
            } else {
                call.closure(1).invoke(item, entry.key());
            }
            return item.get();
        });
    }
}

package dev.solstice.value.php;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** PHP's functions that put an array in order where it is. */
final class SortFunctions {
    private SortFunctions() {}

    static void addTo(Builtins functions) {
        add(functions, "", PhpArray.Entry::value, PhpArray::toList);
        add(functions, "a", PhpArray.Entry::value, UnaryOperator.identity());
        add(functions, "k", PhpArray.Entry::key, UnaryOperator.identity());
        functions.add(
                "natsort(&array)",
                call -> store(call, ArrayOps.sort(call.array(0), Orders.by(PhpArray.Entry::value, 6, call.budget()))));
        functions.add(
                "natcasesort(&array)",
                call -> store(call, ArrayOps.sort(call.array(0), Orders.by(PhpArray.Entry::value, 14, call.budget()))));
        functions.add(
                "shuffle(&array)",
                call -> store(
                        call,
                        PhpArray.listOf(ArrayOps.shuffle(
                                call.array(0).values(), call.execution().random()))));
    }

    /** Adds {@code sort}, {@code rsort} and {@code usort}, with a letter that says what is sorted and kept. */
    private static void add(
            Builtins functions,
            String letter,
            Function<PhpArray.Entry, @Nullable Object> part,
            UnaryOperator<PhpArray> keys) {
        BiFunction<Call, Comparator<PhpArray.Entry>, Boolean> sort =
                (call, order) -> store(call, keys.apply(ArrayOps.sort(call.array(0), order)));
        functions.add(
                letter + "sort(&array, flags?)",
                call -> sort.apply(call, Orders.by(part, call.integer(1, 0), call.budget())));
        functions.add(
                letter + "rsort(&array, flags?)",
                call -> sort.apply(
                        call, Orders.by(part, call.integer(1, 0), call.budget()).reversed()));
        functions.add(
                "u" + letter + "sort(&array, callback)", call -> sort.apply(call, Orders.by(part, call.closure(1))));
    }

    private static boolean store(Call call, PhpArray sorted) {
        call.set(0, sorted);
        return true;
    }
}

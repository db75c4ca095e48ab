package dev.solstice.value.php;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.MersenneTwister;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PHP's functions that put an array in order where it is. */
final class SortFunctions {
    private static final long DESCENDING = 3;
    private static final long ASCENDING = 4;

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
        functions.add("array_multisort(&array, &...rest)", SortFunctions::sortTogether);
        functions.add(
                "shuffle(&array)",
                call -> store(
                        call,
                        PhpArray.listOf(ArrayOps.shuffle(
                                call.array(0).values(), MersenneTwister.seededOrRandom(call.execution())))));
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

    /** Sorts arrays like the columns of one table. Each may be followed by a direction and by sort flags. */
    private static boolean sortTogether(Call call) {
        List<Integer> columns = IntStream.range(0, call.count())
                .filter(index -> call.get(index) instanceof PhpArray)
                .boxed()
                .toList();
        int size = call.array(0).size();
        if (columns.stream().anyMatch(column -> call.array(column).size() != size)) {
            throw call.invalid("needs arrays of one size");
        }
        Comparator<PhpArray.Entry> order = columns.stream()
                .map(column -> orderOfColumn(call, column))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        List<Object> rows = ArrayOps.sort(call.array(0).toList(), order).keys();
        List<PhpArray> unsorted = columns.stream().map(call::array).toList();
        for (int i = 0; i < columns.size(); i++) {
            PhpArray column = unsorted.get(i);
            PhpArray.Builder sorted = PhpArray.builder();
            rows.stream()
                    .mapToInt(row -> (int) Values.toLong(row))
                    .forEach(row -> sorted.merge(column.keyAt(row), column.valueAt(row)));
            call.set(columns.get(i), sorted.build());
        }
        return true;
    }

    private static Comparator<PhpArray.Entry> orderOfColumn(Call call, int column) {
        PhpArray values = call.array(column).toList();
        List<Long> options = IntStream.range(column + 1, call.count())
                .mapToObj(call::get)
                .takeWhile(option -> !(option instanceof PhpArray))
                .map(Values::toLong)
                .toList();
        long flags = options.stream()
                .filter(option -> option != ASCENDING && option != DESCENDING)
                .findFirst()
                .orElse(0L);
        Comparator<PhpArray.Entry> order = Orders.by(row -> values.get(row.key()), (int) flags, call.budget());
        return options.contains(DESCENDING) ? order.reversed() : order;
    }

    private static boolean store(Call call, PhpArray sorted) {
        call.set(0, sorted);
        return true;
    }
}

package dev.solstice.value.collection;

import static dev.solstice.value.collection.Selectors.collecting;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that change the order of its items. */
final class CollectionOrders {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with("reverse()", collecting((items, call) -> ArrayOps.reverse(items, true)))
            .with("shuffle(seed?)", collecting((items, call) -> Shuffles.shuffle(items, call, 0)))
            .with(
                    "sort(mixed callback?)",
                    collecting((items, call) -> call.get(0) instanceof PhpClosure comparison
                            ? ArrayOps.sort(items, Orders.by(PhpArray.Entry::value, comparison))
                            : sort(items, PhpArray.Entry::value, call, false)))
            .with("sortDesc(options?)", collecting((items, call) -> sort(items, PhpArray.Entry::value, call, true)))
            .with(
                    "sortKeys(options?, descending?)",
                    collecting((items, call) -> sort(items, PhpArray.Entry::key, call, call.bool(1, false))))
            .with("sortKeysDesc(options?)", collecting((items, call) -> sort(items, PhpArray.Entry::key, call, true)))
            .with(
                    "sortKeysUsing(callback)",
                    collecting((items, call) -> ArrayOps.sort(items, Orders.by(PhpArray.Entry::key, call.closure(0)))))
            .with(
                    "sortBy(mixed callback, options?, descending?)",
                    collecting((items, call) -> Selectors.sortBy(items, call, call.bool(2, false))))
            .with(
                    "sortByDesc(mixed callback, options?)",
                    collecting((items, call) -> Selectors.sortBy(items, call, true)));

    private CollectionOrders() {}

    /** The first argument has the sort flags. */
    private static PhpArray sort(
            PhpArray items, Function<PhpArray.Entry, @Nullable Object> part, Call call, boolean descending) {
        Comparator<PhpArray.Entry> order = Orders.by(part, call.integer(0, 0), call.budget());
        return ArrayOps.sort(items, descending ? order.reversed() : order);
    }
}

package dev.solstice.value.collection;

import static dev.solstice.value.collection.Selectors.collecting;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.Methods;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that keep some of its items, or change their order. */
final class CollectionFilters {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with("filter where", collecting((items, call) -> items.filter(Selectors.condition(call))))
            .with(
                    "reject",
                    collecting((items, call) ->
                            items.filter(Selectors.conditionOrValue(call).negate())))
            .with("whereIn", collecting((items, call) -> where(items, call, value -> isAmong(value, call))))
            .with("whereNotIn", collecting((items, call) -> where(items, call, value -> !isAmong(value, call))))
            .with("whereNull", collecting((items, call) -> where(items, call, Objects::isNull)))
            .with("whereNotNull", collecting((items, call) -> where(items, call, Objects::nonNull)))
            .with(
                    "whereBetween",
                    collecting((items, call) -> where(
                            items,
                            call,
                            value -> Comparison.compare(value, call.array(1).first()) >= 0
                                    && Comparison.compare(value, call.array(1).last()) <= 0)))
            .with("only", collecting((items, call) -> byKeys(items, call, true)))
            .with("except", collecting((items, call) -> byKeys(items, call, false)))
            .with(
                    "unique",
                    collecting((items, call) -> ArraySets.unique(
                            items,
                            Selectors.of(call, 0)
                                    .andThen(value -> value instanceof Number ? Values.toText(value) : value))))
            .with(
                    "diff",
                    collecting((items, call) -> ArraySets.sift(
                            items, Values.wrap(call.get(0)), entry -> Values.toText(entry.value()), false)))
            .with(
                    "intersect",
                    collecting((items, call) -> ArraySets.sift(
                            items, Values.wrap(call.get(0)), entry -> Values.toText(entry.value()), true)))
            .with(
                    "slice skip",
                    collecting((items, call) -> ArrayOps.slice(items, call.integer(0, 0), call.integerOrNull(1), true)))
            .with(
                    "take",
                    collecting((items, call) -> call.integer(0, 0) < 0
                            ? ArrayOps.slice(items, call.integer(0, 0), null, true)
                            : ArrayOps.slice(items, 0, call.integer(0, 0), true)))
            .with(
                    "forPage",
                    collecting((items, call) -> ArrayOps.slice(
                            items,
                            (int) Math.max(0, Math.min(items.size(), (call.integer(0, 1) - 1L) * call.integer(1, 0))),
                            call.integer(1, 0),
                            true)))
            .with("reverse", collecting((items, call) -> ArrayOps.reverse(items, true)))
            .with(
                    "shuffle",
                    collecting((items, call) -> PhpArray.listOf(
                            ArrayOps.shuffle(items.values(), call.execution().random()))))
            .with(
                    "sort",
                    collecting((items, call) -> ArrayOps.sort(
                            items,
                            call.get(0) instanceof PhpClosure closure
                                    ? Orders.by(PhpArray.Entry::value, closure)
                                    : flagged(PhpArray.Entry::value, call))))
            .with(
                    "sortDesc",
                    collecting((items, call) -> ArrayOps.sort(
                            items, flagged(PhpArray.Entry::value, call).reversed())))
            .with("sortKeys", collecting((items, call) -> ArrayOps.sort(items, flagged(PhpArray.Entry::key, call))))
            .with(
                    "sortKeysDesc",
                    collecting((items, call) -> ArrayOps.sort(
                            items, flagged(PhpArray.Entry::key, call).reversed())))
            .with("sortBy", collecting((items, call) -> ArrayOps.sort(items, order(call, call.bool(2, false)))))
            .with("sortByDesc", collecting((items, call) -> ArrayOps.sort(items, order(call, true))));

    private CollectionFilters() {}

    static PhpArray byKeys(PhpArray items, Call call, boolean keep) {
        return ArraySets.sift(items, ArrayOps.flip(PhpArray.listOf(call.names(0))), PhpArray.Entry::key, keep);
    }

    private static PhpArray where(PhpArray items, Call call, Predicate<@Nullable Object> test) {
        Function<PhpArray.Entry, @Nullable Object> selector = Selectors.of(call, 0);
        return items.filter(entry -> test.test(selector.apply(entry)));
    }

    private static boolean isAmong(@Nullable Object value, Call call) {
        return ArrayOps.search(Values.wrap(call.get(1)), value, call.bool(2, false), call.budget()) != null;
    }

    private static Comparator<PhpArray.Entry> flagged(Function<PhpArray.Entry, @Nullable Object> part, Call call) {
        return Orders.by(part, call.integer(0, 0), call.budget());
    }

    /** One selector, or a list of comparing closures, paths, and pairs of a path and a direction. */
    private static Comparator<PhpArray.Entry> order(Call call, boolean descending) {
        List<Comparator<PhpArray.Entry>> orders = new ArrayList<>();
        for (Object step : Values.wrap(call.get(0)).values()) {
            PhpArray pair = Values.wrap(step);
            Comparator<PhpArray.Entry> next = call.get(0) instanceof PhpArray && step instanceof PhpClosure closure
                    ? Orders.by(PhpArray.Entry::value, closure)
                    : Orders.by(Selectors.of(pair.first()), call.integer(1, 0), call.budget());
            orders.add(descending || Objects.equals(pair.get(1L), "desc") ? next.reversed() : next);
        }
        return orders.stream()
                .reduce(Comparator::thenComparing)
                .orElseGet(() -> Orders.by(PhpArray.Entry::value, 0, call.budget()));
    }
}

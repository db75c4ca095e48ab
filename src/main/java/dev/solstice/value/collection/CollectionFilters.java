package dev.solstice.value.collection;

import static dev.solstice.value.collection.Selectors.collecting;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that keep some of its items. */
final class CollectionFilters {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with("filter(callback?)", collecting((items, call) -> items.filter(Selectors.condition(call))))
            .with("where(key, operator?, value?)", collecting((items, call) -> items.filter(Selectors.condition(call))))
            .with(
                    "reject(mixed callback?)",
                    collecting((items, call) ->
                            items.filter(Selectors.conditionOrValue(call).negate())))
            .with(
                    "whereStrict(key, value)",
                    collecting((items, call) -> where(items, call, value -> Comparison.identical(value, call.get(1)))))
            .with(
                    "whereIn(key, values, strict?)",
                    collecting((items, call) -> where(items, call, among(call, call.bool(2, false)))))
            .with("whereInStrict(key, values)", collecting((items, call) -> where(items, call, among(call, true))))
            .with(
                    "whereNotIn(key, values, strict?)",
                    collecting((items, call) ->
                            where(items, call, among(call, call.bool(2, false)).negate())))
            .with(
                    "whereNotInStrict(key, values)",
                    collecting((items, call) ->
                            where(items, call, among(call, true).negate())))
            .with("whereNull(key?)", collecting((items, call) -> where(items, call, Objects::isNull)))
            .with("whereNotNull(key?)", collecting((items, call) -> where(items, call, Objects::nonNull)))
            .with("whereBetween(key, values)", collecting((items, call) -> where(items, call, between(call))))
            .with(
                    "whereNotBetween(key, values)",
                    collecting((items, call) -> where(items, call, between(call).negate())))
            .with("only(keys, ...more)", collecting(CollectionFilters::only))
            .with("except(keys, ...more)", collecting(CollectionFilters::except))
            .with("unique(key?, strict?)", collecting((items, call) -> unique(items, call, call.bool(1, false))))
            .with("uniqueStrict(key?)", collecting((items, call) -> unique(items, call, true)))
            .with("duplicates(mixed callback?, strict?)", collecting((items, call) -> {
                PhpArray firsts = unique(items, call, call.bool(1, false));
                return items.filter(entry -> !firsts.containsKey(entry.key())).map(Selectors.of(call, 0));
            }))
            .with("diff(items)", sifting(CollectionFilters::text, false))
            .with("diffKeys(items)", sifting(PhpArray.Entry::key, false))
            .with("diffAssoc(items)", sifting(entry -> List.of(entry.key(), text(entry)), false))
            .with("intersect(items)", sifting(CollectionFilters::text, true))
            .with("intersectByKeys(items)", sifting(PhpArray.Entry::key, true))
            .with("intersectAssoc(items)", sifting(entry -> List.of(entry.key(), text(entry)), true))
            .with(
                    "slice(offset, length?)",
                    collecting((items, call) -> ArrayOps.slice(items, call.integer(0, 0), call.integerOrNull(1), true)))
            .with("skip(count)", collecting((items, call) -> ArrayOps.slice(items, call.integer(0, 0), null, true)))
            .with(
                    "take(limit)",
                    collecting((items, call) -> call.integer(0, 0) < 0
                            ? ArrayOps.slice(items, call.integer(0, 0), null, true)
                            : ArrayOps.slice(items, 0, call.integerOrNull(0), true)))
            .with(
                    "skipWhile(value)",
                    collecting((items, call) -> ArrayOps.slice(items, run(items, call, true), null, true)))
            .with(
                    "skipUntil(value)",
                    collecting((items, call) -> ArrayOps.slice(items, run(items, call, false), null, true)))
            .with(
                    "takeWhile(value)",
                    collecting((items, call) -> ArrayOps.slice(items, 0, run(items, call, true), true)))
            .with(
                    "takeUntil(value)",
                    collecting((items, call) -> ArrayOps.slice(items, 0, run(items, call, false), true)))
            .with(
                    "nth(step, offset?)",
                    collecting((items, call) -> ArrayOps.slice(items, call.integer(1, 0), null, false)
                            .toList()
                            .filter(entry -> Arithmetic.modulo(entry.key(), call.get(0)) == 0)
                            .toList()))
            .with(
                    "forPage(page, perPage)",
                    collecting((items, call) -> ArrayOps.slice(
                            items,
                            (int) Math.max(0, Math.min(items.size(), (call.integer(0, 1) - 1L) * call.integer(1, 0))),
                            call.integer(1, 0),
                            true)));

    private CollectionFilters() {}

    /** The keys are given as an array, as a collection, or as the arguments. */
    private static List<String> keys(Call call) {
        return call.get(0) instanceof PhpCollection ? call.strings(0) : call.names(0);
    }

    private static PhpArray only(PhpArray items, Call call) {
        return call.has(0)
                ? ArraySets.sift(items, ArrayOps.flip(PhpArray.listOf(keys(call))), PhpArray.Entry::key, true)
                : items;
    }

    static PhpArray without(PhpArray items, Call call) {
        PhpArray kept = items;
        for (String key : keys(call)) {
            call.budget().step();
            kept = kept.without(key);
        }
        return kept;
    }

    /** A key that the collection does not have may be a path into its items. */
    private static PhpArray except(PhpArray items, Call call) {
        PhpArray kept = items;
        for (String key : keys(call)) {
            call.budget().step();
            kept = DotPath.without(kept, key);
        }
        return kept;
    }

    private static PhpArray unique(PhpArray items, Call call, boolean strict) {
        return strict
                ? ArraySets.unique(items, Selectors.of(call, 0))
                : ArraySets.looselyUnique(items, Selectors.of(call, 0));
    }

    private static PhpArray where(PhpArray items, Call call, Predicate<@Nullable Object> test) {
        Function<PhpArray.Entry, @Nullable Object> selector = Selectors.of(call, 0);
        return items.filter(entry -> test.test(selector.apply(entry)));
    }

    private static Predicate<@Nullable Object> among(Call call, boolean strict) {
        return value -> ArrayOps.search(Values.wrap(call.get(1)), value, strict, call.budget()) != null;
    }

    private static Predicate<@Nullable Object> between(Call call) {
        return value -> Comparison.compare(value, call.array(1).first()) >= 0
                && Comparison.compare(value, call.array(1).last()) <= 0;
    }

    private static Methods.Method<PhpArray> sifting(Function<PhpArray.Entry, Object> identity, boolean shared) {
        return collecting((items, call) -> ArraySets.sift(items, Values.wrap(call.get(0)), identity, shared));
    }

    private static String text(PhpArray.Entry entry) {
        return Values.toText(entry.value());
    }

    /** How many items at the start all pass the test, or all fail it. */
    private static int run(PhpArray items, Call call, boolean passing) {
        Predicate<PhpArray.Entry> test = Selectors.closureOrIdentical(call);
        return (int)
                items.stream().takeWhile(entry -> test.test(entry) == passing).count();
    }
}

package dev.solstice.value.collection;

import static dev.solstice.value.collection.Selectors.collecting;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import java.util.Objects;
import java.util.stream.Stream;

/** The methods of a collection that make new items out of its own. */
final class CollectionTransforms {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with("values", collecting((items, call) -> items.toList()))
            .with("keys", collecting((items, call) -> PhpArray.listOf(items.keys())))
            .with("flip", collecting((items, call) -> ArrayOps.flip(items)))
            .with("map", collecting((items, call) -> items.map(Selectors.of(call, 0))))
            .with("pluck", collecting(CollectionTransforms::pluck))
            .with(
                    "keyBy",
                    collecting((items, call) -> ArrayOps.rekey(items, Selectors.of(call, 0), PhpArray.Entry::value)))
            .with("mapWithKeys", collecting((items, call) -> {
                PhpArray.Builder mapped = PhpArray.builder();
                items.map(Selectors.of(call, 0)).forEach(entry -> mapped.putAll(Values.wrap(entry.value())));
                return mapped.build();
            }))
            .with("collapse", collecting((items, call) -> collapse(items, call.budget())))
            .with("flatMap", collecting((items, call) -> collapse(items.map(Selectors.of(call, 0)), call.budget())))
            .with(
                    "flatten",
                    collecting((items, call) -> flatten(items, call.integer(0, Integer.MAX_VALUE), call.budget())))
            .with(
                    "groupBy",
                    collecting((items, call) ->
                            Selectors.nested(ArraySets.group(items, Selectors.of(call, 0), call.bool(1, false)), call)))
            .with(
                    "countBy",
                    collecting((items, call) -> ArraySets.group(items, Selectors.of(call, 0), false)
                            .map(group -> (long) Values.wrap(group.value()).size())))
            .with(
                    "chunk",
                    collecting(
                            (items, call) -> Selectors.nested(ArrayOps.chunk(items, call.integer(0, 0), true), call)))
            .with("split", collecting((items, call) -> Selectors.nested(split(items, call.integer(0, 1)), call)))
            .with("partition", collecting((items, call) -> {
                PhpArray passed = items.filter(Selectors.condition(call));
                return Selectors.nested(
                        PhpArray.list(passed, items.filter(entry -> !passed.containsKey(entry.key()))), call);
            }))
            .with("merge", collecting((items, call) -> ArraySets.merge(items, Values.wrap(call.get(0)))))
            .with(
                    "concat",
                    collecting((items, call) -> items.toBuilder()
                            .mergeAll(Values.wrap(call.get(0)).toList())
                            .build()))
            .with("union", collecting((items, call) -> Values.wrap(Arithmetic.add(items, Values.wrap(call.get(0))))))
            .with("replace", collecting((items, call) -> items.withAll(Values.wrap(call.get(0)))))
            .with("combine", collecting((items, call) -> ArraySets.combine(items, call.array(0))))
            .with(
                    "zip",
                    collecting((items, call) -> Selectors.nested(
                            ArraySets.zip(
                                    Stream.concat(
                                                    Stream.of(items),
                                                    call.rest(0).values().stream()
                                                            .map(Values::wrap))
                                            .toList(),
                                    call.budget()),
                            call)));

    private CollectionTransforms() {}

    static PhpArray pluck(PhpArray items, Call call) {
        return call.has(1)
                ? ArrayOps.rekey(items, Selectors.of(call, 1), Selectors.of(call, 0))
                : items.map(Selectors.of(call, 0)).toList();
    }

    private static PhpArray collapse(PhpArray items, Budget budget) {
        PhpArray.Builder all = PhpArray.builder();
        items.values().stream()
                .map(Values::items)
                .filter(Objects::nonNull)
                .forEach(inner -> all.mergeAll(budget.charge(inner)));
        return all.build();
    }

    private static PhpArray flatten(PhpArray items, int depth, Budget budget) {
        return collapse(
                items.map(entry -> {
                    PhpArray inner = entry.value() instanceof StdClass ? null : Values.items(entry.value());
                    return inner == null
                            ? PhpArray.list(entry.value())
                            : depth <= 1 ? inner.toList() : flatten(inner, depth - 1, budget);
                }),
                budget);
    }

    private static PhpArray split(PhpArray items, int wanted) {
        PhpArray.Builder groups = PhpArray.builder();
        int from = 0;
        for (int left = Math.min(wanted, items.size()); left > 0; left--) {
            int size = (items.size() - from + left - 1) / left;
            groups.add(ArrayOps.slice(items, from, size, false));
            from += size;
        }
        return groups.build();
    }
}

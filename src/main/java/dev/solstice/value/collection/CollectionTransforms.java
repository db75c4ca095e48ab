package dev.solstice.value.collection;

import static dev.solstice.value.collection.Selectors.collecting;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that make new items out of its own. */
final class CollectionTransforms {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with("collect toBase()", collecting((items, call) -> items))
            .with("values()", collecting((items, call) -> items.toList()))
            .with("keys()", collecting((items, call) -> PhpArray.listOf(items.keys())))
            .with("flip()", collecting((items, call) -> ArrayOps.flip(items)))
            .with("map(callback)", collecting((items, call) -> items.map(Selectors.of(call, 0))))
            .with("mapSpread(callback)", collecting((items, call) -> items.map(entry -> spread(entry, call))))
            .with("pluck(value, key?)", collecting((items, call) -> Selectors.pluck(items, call, 0)))
            .with(
                    "keyBy(keyBy)",
                    collecting((items, call) -> ArrayOps.rekey(items, Selectors.key(call, 0), PhpArray.Entry::value)))
            .with("mapWithKeys(callback)", collecting((items, call) -> {
                PhpArray.Builder mapped = PhpArray.builder();
                items.map(Selectors.of(call, 0)).forEach(entry -> mapped.putAll(Values.wrap(entry.value())));
                return mapped.build();
            }))
            .with("collapse()", collecting((items, call) -> ArraySets.collapse(items, call.budget())))
            .with(
                    "flatMap(callback)",
                    collecting((items, call) -> ArraySets.collapse(items.map(Selectors.of(call, 0)), call.budget())))
            .with(
                    "flatten(depth?)",
                    collecting((items, call) -> ArraySets.flatten(items, call.integer(0, 0), call.budget())))
            .with("undot()", collecting((items, call) -> ArraySets.undot(items)))
            .with(
                    "pad(size, value)",
                    collecting((items, call) -> ArraySets.pad(items, call.integer(0, 0), call.get(1), call.budget())))
            .with("merge(items)", combining(ArraySets::merge))
            .with("mergeRecursive(items)", combining(ArraySets::mergeDeep))
            .with("concat(source)", combining(CollectionTransforms::append))
            .with("union(items)", combining((items, more) -> Values.wrap(Arithmetic.add(items, more))))
            .with("replace(items)", combining(PhpArray::withAll))
            .with("replaceRecursive(items)", combining(ArraySets::replaceDeep))
            .with("combine(values)", combining(ArraySets::combine));

    private CollectionTransforms() {}

    /** Calls the closure with the values of an item, and then its key. */
    static @Nullable Object spread(PhpArray.Entry item, Call call) {
        return call.closure(0)
                .invoke(Values.wrap(item.value()).plus(item.key()).values().toArray());
    }

    /** Adds the values under the next free integer keys, and keeps the keys that are there. */
    static PhpArray append(PhpArray items, PhpArray more) {
        PhpArray all = items;
        for (Object value : more.values()) {
            all = all.plus(value);
        }
        return all;
    }

    private static Methods.Method<PhpArray> combining(BinaryOperator<PhpArray> combination) {
        return collecting((items, call) -> combination.apply(items, Values.wrap(call.get(0))));
    }
}

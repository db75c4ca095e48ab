package dev.solstice.value.collection;

import static dev.solstice.value.collection.Selectors.collecting;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that deal its items into smaller collections. */
final class CollectionGroups {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with(
                    "groupBy(groupBy, preserveKeys?)",
                    collecting((items, call) ->
                            groupBy(items, Values.wrap(call.get(0)).toList(), call)))
            .with(
                    "countBy(countBy?)",
                    collecting((items, call) -> ArraySets.group(items, Selectors.key(call, 0), false)
                            .map(group -> (long) Values.wrap(group.value()).size())))
            .with("mapToDictionary(callback)", collecting(CollectionGroups::dictionary))
            .with("mapToGroups(callback)", grouping(CollectionGroups::dictionary))
            .with("chunk(size)", grouping((items, call) -> chunk(items, call.integer(0, 0))))
            .with("chunkWhile(callback)", grouping(CollectionGroups::chunkWhile))
            .with("split(numberOfGroups)", grouping((items, call) -> split(items, call.integer(0, 1))))
            .with(
                    "splitIn(numberOfGroups)",
                    grouping((items, call) -> chunk(items, (int) Math.ceil(
                            Arithmetic.divide((long) items.size(), call.get(0)).doubleValue()))))
            .with("sliding(size?, step?)", grouping(CollectionGroups::sliding))
            .with("partition(key, operator?, value?)", grouping((items, call) -> {
                PhpArray passed = items.filter(Selectors.condition(call));
                return PhpArray.list(passed, items.filter(entry -> !passed.containsKey(entry.key())));
            }))
            .with(
                    "zip(items, ...more)",
                    grouping((items, call) -> ArraySets.zip(withArguments(items, call), call.budget())))
            .with(
                    "crossJoin(...lists)",
                    collecting((items, call) -> ArraySets.crossJoin(withArguments(items, call), call.budget())));

    private CollectionGroups() {}

    /** Makes a method that gives a collection of collections out of one that gives an array of arrays. */
    private static Methods.Method<PhpArray> grouping(BiFunction<PhpArray, Call, PhpArray> groups) {
        return collecting((items, call) ->
                groups.apply(items, call).map(group -> PhpCollection.of(Values.wrap(group.value()), call)));
    }

    /** Groups by the first selector, and each group by the next. An item whose selector gives a list joins each group in it. */
    private static PhpArray groupBy(PhpArray items, PhpArray selectors, Call call) {
        Function<PhpArray.Entry, @Nullable Object> selector = Selectors.of(call.with(selectors.first()), 0);
        Map<Object, PhpArray.Builder> groups = new LinkedHashMap<>();
        long entries = 0;
        for (PhpArray.Entry item : items) {
            Object selected = selector.apply(item);
            for (Object name : (selected instanceof PhpArray names ? names : PhpArray.list(selected)).values()) {
                call.budget().step();
                call.budget().expect(++entries, PhpArray.ENTRY_BYTES);
                PhpArray.Builder group =
                        groups.computeIfAbsent(PhpArray.key(Selectors.asKey(name)), unused -> PhpArray.builder());
                group.put(call.bool(1, false) ? item.key() : (Object) (long) group.size(), item.value());
            }
        }
        PhpArray rest = ArrayOps.slice(selectors, 1, null, false);
        PhpArray.Builder grouped = PhpArray.builder();
        groups.forEach((name, group) -> grouped.put(
                name, PhpCollection.of(rest.isEmpty() ? group.build() : groupBy(group.build(), rest, call), call)));
        return grouped.build();
    }

    /** The closure gives one pair for each item: the name of a group, and the value to add to it. */
    private static PhpArray dictionary(PhpArray items, Call call) {
        PhpArray pairs = items.map(Selectors.of(call, 0))
                .filter(pair -> !Values.wrap(pair.value()).isEmpty());
        return ArraySets.group(pairs, pair -> Values.wrap(pair.value()).keyAt(0), false)
                .map(group -> Values.wrap(group.value())
                        .map(pair -> Values.wrap(pair.value()).first()));
    }

    private static PhpArray chunk(PhpArray items, int size) {
        return size < 1 ? PhpArray.EMPTY : ArrayOps.chunk(items, size, true);
    }

    private static PhpArray chunkWhile(PhpArray items, Call call) {
        PhpArray.Builder chunks = PhpArray.builder();
        PhpArray chunk = PhpArray.EMPTY;
        for (PhpArray.Entry item : items) {
            if (!chunk.isEmpty()
                    && !Values.isTrue(call.closure(0).invoke(item.value(), item.key(), new PhpCollection(chunk)))) {
                chunks.add(chunk);
                chunk = PhpArray.EMPTY;
            }
            chunk = chunk.with(item.key(), item.value());
        }
        return items.isEmpty() ? items : chunks.add(chunk).build();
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

    private static PhpArray sliding(PhpArray items, Call call) {
        int size = call.integer(0, 2);
        int step = call.integer(1, 1);
        if (size < 1 || step < 1) {
            throw call.invalid("needs a size and a step of at least 1");
        }
        PhpArray.Builder windows = PhpArray.builder();
        for (long from = 0; from + size <= items.size(); from += step) {
            windows.add(call.budget().charge(ArrayOps.slice(items, (int) from, size, true)));
        }
        return windows.build();
    }

    private static List<PhpArray> withArguments(PhpArray items, Call call) {
        return Stream.concat(Stream.of(items), call.rest(0).values().stream().map(Values::wrap))
                .toList();
    }
}

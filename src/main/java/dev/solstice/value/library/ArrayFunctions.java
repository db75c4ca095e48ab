package dev.solstice.value.library;

import static dev.solstice.value.Safety.INHERITED;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.MersenneTwister;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Selectors;
import dev.solstice.value.collection.Shuffles;
import dev.solstice.value.format.Urls;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code array_*} functions, which are Laravel's array helpers and not PHP's functions of the same names. */
final class ArrayFunctions {
    private ArrayFunctions() {}

    static void addTo(Builtins functions) {
        addReaders(functions);
        addSelectors(functions);
        addShapers(functions);
    }

    private static void addReaders(Builtins functions) {
        functions.add("array_accessible(value)", call -> Values.items(call.get(0)) != null);
        functions.add("array_is_list(array)", call -> call.array(0).isList());
        functions.add("array_is_assoc(array)", call -> !call.array(0).isList());
        functions.add("array_exists(array, key)", call -> call.array(0).containsKey(call.get(1)));
        functions.add(
                "array_has(array, keys)",
                call -> !call.strings(1).isEmpty()
                        && call.strings(1).stream().allMatch(path -> DotPath.has(call.get(0), path)));
        functions.add(
                "array_has_any(array, keys)",
                call -> call.strings(1).stream().anyMatch(path -> DotPath.has(call.get(0), path)));
        functions.add("array_get(array, key, default?)", INHERITED, ArrayFunctions::get);
        functions.add("array_first(array, callback?, default?)", call -> first(call.array(0), call));
        functions.add(
                "array_last(array, callback?, default?)", call -> first(ArrayOps.reverse(call.array(0), true), call));
        functions.add("array_random(array, number?, preserveKeys?)", INHERITED, ArrayFunctions::random);
        functions.add("array_query(array)", Safety.HTML, call -> Urls.buildQuery(call.array(0), call.budget()));
        functions.add("array_join(array, glue, finalGlue?)", INHERITED, ArrayFunctions::join);
        functions.add("array_to_css_classes(array)", call -> conditionalList(call, ""));
        functions.add("array_to_css_styles(array)", call -> conditionalList(call, ";"));
    }

    private static void addSelectors(Builtins functions) {
        functions.add("array_only(array, keys)", call -> {
            Set<String> keys = new HashSet<>(call.strings(1));
            return call.array(0).filter(entry -> keys.contains(entry.key().toString()));
        });
        functions.add("array_except(array, keys)", ArrayFunctions::except);
        functions.add(
                "array_where(array, callback)", call -> call.array(0).filter(entry -> accepts(call.closure(1), entry)));
        functions.add("array_where_not_null(array)", call -> call.array(0).filter(entry -> entry.value() != null));
        functions.add("array_pluck(array, value, key?)", call -> Selectors.pluck(call.array(0), call, 1));
    }

    private static void addShapers(Builtins functions) {
        functions.add("array_wrap(value)", call -> Values.wrap(call.get(0)));
        functions.add(
                "array_add(array, key, value)",
                call -> DotPath.get(call.array(0), call.string(1), null) == null
                        ? DotPath.with(call.array(0), call.string(1), call.get(2))
                        : call.array(0));
        functions.add("array_set(array, key, value)", call -> DotPath.with(call.array(0), call.string(1), call.get(2)));
        functions.add(
                "array_prepend(array, value, key?)",
                call -> call.has(2)
                        ? Arithmetic.add(PhpArray.EMPTY.with(call.get(2), call.get(1)), call.array(0))
                        : PhpArray.builder()
                                .add(call.get(1))
                                .mergeAll(call.array(0))
                                .build());
        functions.add(
                "array_divide(array)",
                call -> PhpArray.list(
                        PhpArray.listOf(call.array(0).keys()),
                        PhpArray.listOf(call.array(0).values())));
        functions.add("array_collapse(array)", call -> ArraySets.collapse(call.array(0), call.budget()));
        functions.add(
                "array_cross_join(...arrays)",
                call -> ArraySets.crossJoin(
                        IntStream.range(0, call.count()).mapToObj(call::array).toList(), call.budget()));
        functions.add(
                "array_flatten(array, depth?)",
                call -> ArraySets.flatten(call.array(0), call.integer(1, 0), call.budget()));
        functions.add(
                "array_dot(array, prepend?)",
                call -> dot(call.array(0), call.string(1), PhpArray.builder(), call.budget())
                        .build());
        functions.add("array_undot(array)", call -> ArraySets.undot(call.array(0)));
        functions.add(
                "array_map(array, callback)",
                call -> call.array(0).map(entry -> call.closure(1).invoke(entry.value(), entry.key())));
        functions.add(
                "array_key_by(array, keyBy)",
                call -> ArrayOps.rekey(call.array(0), Selectors.key(call, 1), PhpArray.Entry::value));
        functions.add(
                "array_prepend_keys_with(array, prependWith)",
                call -> ArrayOps.rekey(
                        call.array(0),
                        entry -> call.budget().charge(call.string(1) + entry.key()),
                        PhpArray.Entry::value));
        functions.add(
                "array_build(array, callback)",
                call -> ArrayOps.rekey(
                        call.array(0).map(entry -> call.closure(1).invoke(entry.key(), entry.value())),
                        pair -> Values.wrap(pair.value()).first(),
                        pair -> Values.wrap(pair.value()).last()));
        functions.add("array_shuffle(array, seed?)", call -> Shuffles.shuffle(call.array(0), call, 1));
        functions.add(
                "array_sort(array, mixed callback?)",
                call -> Selectors.sortBy(call.array(0), call.with(call.get(1)), false));
        functions.add(
                "array_sort_desc(array, mixed callback?)",
                call -> Selectors.sortBy(call.array(0), call.with(call.get(1)), true));
        functions.add("array_sort_recursive(array, options?, descending?)", call -> sortDeep(call.array(0), call));
    }

    private static @Nullable Object get(Call call) {
        if (!call.has(1)) {
            return call.get(0);
        }
        return DotPath.has(call.get(0), call.string(1))
                ? DotPath.get(call.get(0), call.string(1), null)
                : call.resolve(2);
    }

    private static boolean accepts(PhpClosure test, PhpArray.Entry entry) {
        return Values.isTrue(test.invoke(entry.value(), entry.key()));
    }

    private static @Nullable Object first(PhpArray array, Call call) {
        for (PhpArray.Entry entry : array) {
            if (!call.has(1) || accepts(call.closure(1), entry)) {
                return entry.value();
            }
        }
        return call.resolve(2);
    }

    private static @Nullable Object random(Call call) {
        PhpArray array = call.array(0);
        int count = Math.max(0, call.integer(1, 1));
        if (count > array.size()) {
            throw call.error("cannot pick " + count + " of " + array.size() + " items");
        }
        PhpArray keys =
                ArrayOps.sample(PhpArray.listOf(array.keys()), count, MersenneTwister.seededOrRandom(call.execution()));
        PhpArray chosen = ArrayOps.rekey(keys, PhpArray.Entry::value, key -> array.get(key.value()));
        if (!call.has(1)) {
            return chosen.first();
        }
        return call.bool(2, false) ? chosen : chosen.toList();
    }

    private static String join(Call call) {
        return Texts.join(
                call.array(0).values(),
                call.string(1),
                call.string(2).isEmpty() ? call.string(1) : call.string(2),
                call.budget());
    }

    /** Lists the items without a key, and the keys whose values are true, each ending in {@code end}. */
    private static String conditionalList(Call call, String end) {
        return Values.wrap(call.get(0)).stream()
                .filter(entry -> entry.key() instanceof Long || Values.isTrue(entry.value()))
                .map(entry -> Values.toText(entry.key() instanceof Long ? entry.value() : entry.key()))
                .map(item -> item.endsWith(end) ? item : item + end)
                .collect(Collectors.joining(" "));
    }

    private static PhpArray except(Call call) {
        PhpArray array = call.array(0);
        for (String path : call.strings(1)) {
            array = call.budget().charge(DotPath.without(array, path));
        }
        return array;
    }

    private static PhpArray.Builder dot(PhpArray array, String prefix, PhpArray.Builder flat, Budget budget) {
        for (PhpArray.Entry entry : array) {
            String path = budget.charge(prefix + entry.key());
            if (entry.value() instanceof PhpArray inner && !inner.isEmpty()) {
                dot(inner, path + ".", flat, budget);
            } else {
                flat.put(path, entry.value());
            }
        }
        return flat;
    }

    /** Sorts each list by its values, and each other array by its keys. */
    private static PhpArray sortDeep(PhpArray array, Call call) {
        Comparator<PhpArray.Entry> order = Orders.by(
                array.isList() ? PhpArray.Entry::value : PhpArray.Entry::key, call.integer(1, 0), call.budget());
        PhpArray sorted = ArrayOps.sort(
                array.map(entry -> entry.value() instanceof PhpArray inner ? sortDeep(inner, call) : entry.value()),
                call.bool(2, false) ? order.reversed() : order);
        return array.isList() ? sorted.toList() : sorted;
    }
}

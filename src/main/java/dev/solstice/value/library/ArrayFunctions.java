package dev.solstice.value.library;

import static dev.solstice.value.Safety.INHERITED;
import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.NestedArray;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Selectors;
import dev.solstice.value.format.Urls;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
        functions.add(
                "array_get(array, key, default?)",
                INHERITED,
                call -> call.has(1) ? DotPath.get(call.get(0), call.string(1), call.get(2)) : call.get(0));
        functions.add("array_first(array, callback?, default?)", call -> first(call.array(0), call));
        functions.add(
                "array_last(array, callback?, default?)", call -> first(ArrayOps.reverse(call.array(0), true), call));
        functions.add("array_random(array, number?)", INHERITED, ArrayFunctions::random);
        functions.add("array_query(array)", Safety.HTML, call -> Urls.buildQuery(call.array(0), call.budget()));
        functions.add("array_join(array, glue, finalGlue?)", INHERITED, ArrayFunctions::join);
        functions.add("array_to_css_classes(array)", ArrayFunctions::cssClasses);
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
        functions.add("array_pluck(array, value, key?)", ArrayFunctions::pluck);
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
        functions.add("array_collapse(array)", ArrayFunctions::collapse);
        functions.add(
                "array_flatten(array, depth?)",
                call -> flatten(call.array(0), call.integer(1, Integer.MAX_VALUE), PhpArray.builder())
                        .build());
        functions.add(
                "array_dot(array, prepend?)",
                call -> dot(call.array(0), call.string(1), PhpArray.builder(), call.budget())
                        .build());
        functions.add("array_undot(array)", ArrayFunctions::undot);
        functions.add(
                "array_map(array, callback)",
                call -> call.array(0).map(entry -> call.closure(1).invoke(entry.value(), entry.key())));
        functions.add("array_key_by(array, keyBy)", ArrayFunctions::keyBy);
        functions.add(
                "array_shuffle(array)",
                call -> PhpArray.listOf(ArrayOps.shuffle(
                        call.array(0).values(), call.execution().random())));
        functions.add("array_sort(array, callback?)", call -> sort(call, 1));
        functions.add("array_sort_desc(array, callback?)", call -> sort(call, -1));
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
        return call.get(2);
    }

    private static @Nullable Object random(Call call) {
        List<@Nullable Object> shuffled =
                ArrayOps.shuffle(call.array(0).values(), call.execution().random());
        int count = Math.max(0, call.integer(1, 1));
        if (count > shuffled.size()) {
            throw call.error("cannot pick " + count + " of " + shuffled.size() + " items");
        }
        return call.has(1) ? PhpArray.listOf(shuffled.subList(0, count)) : shuffled.get(0);
    }

    private static String join(Call call) {
        return Texts.join(
                call.array(0).values(),
                call.string(1),
                call.string(2).isEmpty() ? call.string(1) : call.string(2),
                call.budget());
    }

    private static String cssClasses(Call call) {
        return Values.wrap(call.get(0)).stream()
                .filter(entry -> entry.key() instanceof Long || Values.isTrue(entry.value()))
                .map(entry -> Values.toText(entry.key() instanceof Long ? entry.value() : entry.key()))
                .collect(Collectors.joining(" "));
    }

    private static PhpArray except(Call call) {
        PhpArray array = call.array(0);
        for (String path : call.strings(1)) {
            array = call.budget().charge(DotPath.without(array, path));
        }
        return array;
    }

    private static PhpArray pluck(Call call) {
        Function<PhpArray.Entry, @Nullable Object> value = Selectors.of(call.get(1));
        Function<PhpArray.Entry, @Nullable Object> key = Selectors.of(call.get(2));
        PhpArray.Builder plucked = PhpArray.builder();
        for (PhpArray.Entry entry : call.array(0)) {
            plucked.put(call.has(2) ? key.apply(entry) : (Object) (long) plucked.size(), value.apply(entry));
        }
        return plucked.build();
    }

    private static PhpArray keyBy(Call call) {
        Function<PhpArray.Entry, @Nullable Object> key = Selectors.of(call.get(1));
        PhpArray.Builder keyed = PhpArray.builder();
        call.array(0).forEach(entry -> keyed.put(key.apply(entry), entry.value()));
        return keyed.build();
    }

    private static PhpArray collapse(Call call) {
        PhpArray.Builder merged = PhpArray.builder();
        call.array(0)
                .forEach(entry -> merged.mergeAll(requireNonNullElse(Values.items(entry.value()), PhpArray.EMPTY)));
        return merged.build();
    }

    private static PhpArray.Builder flatten(PhpArray array, int depth, PhpArray.Builder flat) {
        for (Object value : array.values()) {
            if (value instanceof PhpArray inner && depth > 0) {
                flatten(inner, depth - 1, flat);
            } else {
                flat.add(value);
            }
        }
        return flat;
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

    private static PhpArray undot(Call call) {
        NestedArray nested = new NestedArray();
        call.array(0)
                .forEach(entry ->
                        nested.put(List.of(entry.key().toString().split("\\.", NestedArray.MAX_DEPTH)), entry.value()));
        return nested.build();
    }

    private static PhpArray sort(Call call, int direction) {
        PhpArray sortKeys = call.array(0).map(Selectors.of(call.get(1)));
        return ArrayOps.sort(call.array(0), (a, b) -> {
            call.budget().scan(sortKeys.get(a.key()));
            return direction * Comparison.compare(sortKeys.get(a.key()), sortKeys.get(b.key()));
        });
    }
}

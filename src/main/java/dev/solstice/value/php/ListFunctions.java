package dev.solstice.value.php;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.MersenneTwister;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Collections;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** PHP's functions that read, build and change arrays. */
final class ListFunctions {
    private ListFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("count(value, mode?)", call -> count(call.array(0), call.bool(1, false)));
        functions.alias("sizeof", functions, "count");
        functions.add(
                "array_keys(array, filter_value?, strict?)",
                call -> PhpArray.listOf(call.array(0)
                        .filter(entry -> call.count() < 2
                                || ArrayOps.search(
                                                PhpArray.list(entry.value()),
                                                call.get(1),
                                                call.bool(2, false),
                                                call.budget())
                                        != null)
                        .keys()));
        functions.add("array_values(array)", call -> call.array(0).toList());
        functions.add("array_key_exists(key, array)", call -> call.array(1).containsKey(call.get(0)));
        functions.add(
                "array_key_first(array)",
                call -> call.array(0).isEmpty() ? null : call.array(0).keyAt(0));
        functions.add(
                "array_key_last(array)",
                call -> call.array(0).isEmpty()
                        ? null
                        : call.array(0).keyAt(call.array(0).size() - 1));
        functions.add("array_is_list(array)", call -> call.array(0).isList());
        functions.add("current(array)", call -> move(call, position -> position));
        functions.add("reset(&array)", call -> move(call, position -> 0));
        functions.add(
                "end(&array)", call -> move(call, position -> call.array(0).size() - 1));
        functions.add("next(&array)", call -> move(call, position -> position < 0 ? position : position + 1));
        functions.add("prev(&array)", call -> move(call, position -> Math.max(0, position) - 1));
        functions.add(
                "key(array)",
                call -> call.array(0).pointer() < 0
                        ? null
                        : call.array(0).keyAt(call.array(0).pointer()));
        functions.alias("key_exists", functions, "array_key_exists");
        functions.add("in_array(needle, haystack, strict?)", call -> search(call) != null);
        functions.add("array_search(needle, haystack, strict?)", call -> requireNonNullElse(search(call), false));
        functions.add(
                "array_slice(array, offset, length?, preserve_keys?)",
                call -> ArrayOps.slice(call.array(0), call.integer(1, 0), call.integerOrNull(2), call.bool(3, false)));
        functions.add(
                "array_reverse(array, preserve_keys?)", call -> ArrayOps.reverse(call.array(0), call.bool(1, false)));
        functions.add(
                "array_column(array, column_key, index_key?)",
                call -> ArrayOps.column(call.array(0), call.get(1), call.get(2)));
        functions.add(
                "array_chunk(array, length, preserve_keys?)",
                call -> ArrayOps.chunk(call.array(0), call.integer(1, 0), call.bool(2, false)));
        functions.add("array_rand(array, num?)", ListFunctions::randomKeys);
        functions.add(
                "iterator_to_array(iterator, preserve_keys?)",
                call -> call.coercedBool(1, true)
                        ? call.array(0)
                        : call.array(0).toList());
        addBuilding(functions);
        addChanging(functions);
    }

    private static void addBuilding(Builtins functions) {
        functions.add("range(start, end, step?)", ArrayOps::range);
        functions.add("array_flip(array)", call -> ArrayOps.flip(call.array(0)));
        functions.add(
                "array_fill_keys(keys, value)",
                call -> ArrayOps.rekey(call.array(0), PhpArray.Entry::value, entry -> call.get(1)));
        functions.add(
                "array_fill(start_index, count, value)",
                call -> ArrayOps.rekey(
                        copies(call, call.integer(1, 0)),
                        entry -> Arithmetic.add(entry.key(), call.number(0)),
                        PhpArray.Entry::value));
        functions.add(
                "array_pad(array, length, value)",
                call -> ArraySets.pad(call.array(0), call.integer(1, 0), call.get(2), call.budget()));
        functions.add("array_combine(keys, values)", call -> ArraySets.combine(call.array(0), call.array(1)));
        functions.add(
                "array_change_key_case(array, case?)",
                call -> ArrayOps.rekey(
                        call.array(0),
                        entry -> call.bool(1, false)
                                ? Texts.upper(entry.key().toString())
                                : Texts.lower(entry.key().toString()),
                        PhpArray.Entry::value));
        functions.add(
                "array_count_values(array)",
                call -> ArraySets.group(call.array(0), PhpArray.Entry::value, false)
                        .map(group -> (long) Values.wrap(group.value()).size()));
    }

    private static void addChanging(Builtins functions) {
        functions.add("array_push(&array, ...values)", call -> {
            PhpArray array = call.array(0);
            for (Object value : call.rest(1).values()) {
                array = array.plus(value);
            }
            call.set(0, array, call.count());
            return (long) array.size();
        });
        functions.add("array_unshift(&array, ...values)", call -> {
            call.set(0, ArraySets.merge(call.rest(1), call.array(0)), call.count());
            return (long) call.array(0).size();
        });
        functions.add("array_pop(&array)", call -> {
            Object last = call.array(0).last();
            call.set(0, call.array(0).withoutLast(), 0);
            return last;
        });
        functions.add("array_shift(&array)", call -> {
            Object first = call.array(0).first();
            call.set(0, call.array(0).withoutFirst(), 0);
            return first;
        });
        functions.add("array_splice(&array, offset, length?, replacement?)", call -> {
            ArraySets.Splice splice = ArraySets.splice(
                    call.array(0), call.integer(1, 0), call.integerOrNull(2), Values.wrap(call.get(3)));
            call.set(0, splice.result());
            return splice.removed();
        });
    }

    private static @Nullable Object move(Call call, IntUnaryOperator step) {
        PhpArray moved = call.array(0).withPointer(step.applyAsInt(call.array(0).pointer()));
        call.set(0, moved, 0);
        return moved.pointer() < 0 ? (Object) false : moved.valueAt(moved.pointer());
    }

    private static long count(PhpArray array, boolean deep) {
        return array.size()
                + (deep
                        ? array.values().stream()
                                .mapToLong(value -> value instanceof PhpArray inner ? count(inner, true) : 0)
                                .sum()
                        : 0);
    }

    private static @Nullable Object search(Call call) {
        return ArrayOps.search(call.array(1), call.get(0), call.bool(2, false), call.budget());
    }

    private static PhpArray copies(Call call, int count) {
        call.budget().expect(count, PhpArray.ENTRY_BYTES);
        return PhpArray.listOf(Collections.nCopies(Math.max(0, count), call.get(2)));
    }

    private static @Nullable Object randomKeys(Call call) {
        PhpArray keys = ArrayOps.sample(
                PhpArray.listOf(call.array(0).keys()),
                call.integer(1, 1),
                MersenneTwister.seededOrRandom(call.execution()));
        return keys.size() == 1 ? keys.first() : keys;
    }
}

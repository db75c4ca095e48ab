package dev.solstice.twig.library;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** Filters for arrays. */
final class ArrayFilters {
    private ArrayFilters() {}

    static void addTo(Builtins filters) {
        filters.add(
                "keys(array)",
                call -> PhpArray.listOf(requireNonNullElse(Values.items(call.get(0)), PhpArray.EMPTY)
                        .keys()));
        filters.add(
                "join(value, glue?, and?)",
                call -> Texts.join(
                        Values.wrap(call.get(0)).values(),
                        call.string(1),
                        call.string(2, call.string(1)),
                        call.budget()));
        filters.add("merge(array, ...arrays)", ArrayFilters::merge);
        filters.add("batch(items, size, fill?, preserve_keys?)", ArrayFilters::batch);
        filters.add("column(array, name, index?)", call -> ArrayOps.column(call.array(0), call.get(1), call.get(2)));
        filters.add("sort(array, arrow?)", ArrayFilters::sort);
        filters.add("filter(array, arrow)", call -> call.array(0).filter(entry -> Values.isTrue(apply(call, entry))));
        filters.add("map(array, arrow)", call -> call.array(0).map(entry -> apply(call, entry)));
        filters.add("find(array, arrow)", ArrayFilters::find);
        filters.add(
                "reduce(array, arrow, initial?)",
                call -> ArrayOps.reduce(
                        call.array(0),
                        (carry, entry) -> call.closure(1).invoke(carry, entry.value(), entry.key()),
                        call.get(2),
                        call.budget()));
    }

    private static @Nullable Object apply(Call call, PhpArray.Entry entry) {
        return call.closure(1).invoke(entry.value(), entry.key());
    }

    private static PhpArray merge(Call call) {
        PhpArray merged = PhpArray.EMPTY;
        for (int i = 0; i < call.count(); i++) {
            call.budget().expect((long) merged.size() + call.array(i).size(), PhpArray.ENTRY_BYTES);
            merged = merged.merge(call.array(i));
        }
        return merged;
    }

    private static PhpArray batch(Call call) {
        PhpArray items = call.array(0);
        int size = (int) Math.ceil(call.number(1).doubleValue());
        if (size < 1) {
            throw call.error("needs a size of at least 1");
        }
        boolean preserveKeys = call.coercedBool(3, true);
        PhpArray.Builder batches = PhpArray.builder();
        for (long from = 0; from < items.size(); from += size) {
            PhpArray slice = ArrayOps.slice(items, (int) from, size, true);
            PhpArray.Builder batch = (preserveKeys ? slice : PhpArray.listOf(slice.values())).toBuilder();
            while (call.has(2) && batch.size() < size) {
                call.budget().expect(size, PhpArray.ENTRY_BYTES);
                batch.add(call.get(2));
            }
            batches.add(call.budget().charge(batch.build()));
        }
        return batches.build();
    }

    private static PhpArray sort(Call call) {
        return ArrayOps.sort(call.array(0), (a, b) -> {
            call.budget().scan(a.value());
            return call.has(1)
                    ? Long.signum(Values.toLong(call.closure(1).invoke(a.value(), b.value())))
                    : Comparison.compare(a.value(), b.value());
        });
    }

    private static @Nullable Object find(Call call) {
        for (PhpArray.Entry entry : requireNonNullElse(Values.items(call.get(0)), PhpArray.EMPTY)) {
            if (Values.isTrue(apply(call, entry))) {
                return entry.value();
            }
        }
        return null;
    }
}

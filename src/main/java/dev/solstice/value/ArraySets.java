package dev.solstice.value;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Operations that combine arrays, or regroup the entries of one. */
public final class ArraySets {
    private ArraySets() {}

    /** PHP's {@code array_merge}. */
    public static PhpArray merge(PhpArray first, PhpArray second) {
        return PhpArray.builder().mergeAll(first).mergeAll(second).build();
    }

    public static PhpArray combine(PhpArray keys, PhpArray values) {
        if (keys.size() != values.size()) {
            throw new PhpError("ValueError", "there must be as many keys as values");
        }
        PhpArray list = values.toList();
        return ArrayOps.rekey(keys.toList(), PhpArray.Entry::value, entry -> list.get(entry.key()));
    }

    /** The first values of all the arrays, then the second ones, and so on. */
    public static PhpArray zip(List<PhpArray> arrays, Budget budget) {
        PhpArray.Builder rows = PhpArray.builder();
        IntStream.range(0, arrays.stream().mapToInt(PhpArray::size).max().orElse(0))
                .forEach(position -> {
                    PhpArray.Builder row = PhpArray.builder();
                    arrays.forEach(array -> row.add(position < array.size() ? array.valueAt(position) : null));
                    rows.add(budget.charge(row.build()));
                });
        return rows.build();
    }

    public static PhpArray group(PhpArray array, Function<PhpArray.Entry, @Nullable Object> key, boolean preserveKeys) {
        Map<Object, PhpArray.Builder> groups = new LinkedHashMap<>();
        for (PhpArray.Entry entry : array) {
            PhpArray.Builder group =
                    groups.computeIfAbsent(PhpArray.key(key.apply(entry)), unused -> PhpArray.builder());
            group.put(preserveKeys ? entry.key() : (Object) (long) group.size(), entry.value());
        }
        PhpArray.Builder grouped = PhpArray.builder();
        groups.forEach((name, group) -> grouped.put(name, group.build()));
        return grouped.build();
    }

    public static PhpArray unique(PhpArray array, Function<PhpArray.Entry, @Nullable Object> identity) {
        Set<@Nullable Object> seen = new HashSet<>();
        return array.filter(entry -> seen.add(identity.apply(entry)));
    }

    /** The entries that {@code other} has too if {@code shared}, and otherwise those that it lacks. */
    public static PhpArray sift(
            PhpArray array, PhpArray other, Function<PhpArray.Entry, Object> identity, boolean shared) {
        Set<Object> others = other.stream().map(identity).collect(Collectors.toSet());
        return array.filter(entry -> others.contains(identity.apply(entry)) == shared);
    }

    /** PHP's {@code array_replace_recursive}. */
    public static PhpArray replaceDeep(PhpArray base, PhpArray more) {
        return base.withAll(more.map(
                entry -> entry.value() instanceof PhpArray inner && base.get(entry.key()) instanceof PhpArray old
                        ? replaceDeep(old, inner)
                        : entry.value()));
    }
}

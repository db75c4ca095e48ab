package dev.solstice.value;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        return first.merge(second);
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

    /** The first of the entries whose identities are equal by PHP's {@code ==}. */
    public static PhpArray looselyUnique(PhpArray array, Function<PhpArray.Entry, @Nullable Object> identity) {
        return unique(array, identity.andThen(ArraySets::canonical));
    }

    /** One value for all the numbers and numeric strings that are equal, and one for null, false and "". */
    private static @Nullable Object canonical(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array.map(entry -> canonical(entry.value()));
        }
        Number number = Numbers.numeric(value);
        if (number != null) {
            return Values.toText(number);
        }
        return value == null || value instanceof Boolean || value instanceof Markup ? Values.toText(value) : value;
    }

    /** PHP's {@code array_merge_recursive}. */
    public static PhpArray mergeDeep(PhpArray base, PhpArray more) {
        return merge(
                base,
                more.map(entry -> entry.key() instanceof String && base.containsKey(entry.key())
                        ? mergeDeep(Values.wrap(base.get(entry.key())), Values.wrap(entry.value()))
                        : entry.value()));
    }

    /** Merges those of the values that are arrays or collections, and leaves out the rest. */
    public static PhpArray collapse(PhpArray items, Budget budget) {
        PhpArray.Builder all = PhpArray.builder();
        items.values().stream()
                .map(Values::items)
                .filter(Objects::nonNull)
                .forEach(inner -> all.mergeAll(budget.charge(inner)));
        return all.build();
    }

    /** The values of nested arrays and collections as one list. As in Laravel, a depth below 1 is no limit. */
    public static PhpArray flatten(PhpArray items, int depth, Budget budget) {
        return collapse(
                items.map(entry -> {
                    PhpArray inner = entry.value() instanceof StdClass ? null : Values.items(entry.value());
                    if (inner == null) {
                        return PhpArray.list(entry.value());
                    }
                    return depth == 1 ? inner.toList() : flatten(inner, depth - 1, budget);
                }),
                budget);
    }

    /** Every way to take one value from each of the arrays. */
    public static PhpArray crossJoin(List<PhpArray> arrays, Budget budget) {
        PhpArray rows = PhpArray.list(PhpArray.EMPTY);
        for (PhpArray array : arrays) {
            rows = collapse(
                    rows.map(row -> array.toList()
                            .map(item -> budget.charge(Values.wrap(row.value()).plus(item.value())))),
                    budget);
        }
        return rows;
    }

    /** Nests the values by their keys, which are paths such as {@code user.name}. */
    public static PhpArray undot(PhpArray flat) {
        NestedArray nested = new NestedArray();
        flat.forEach(entry ->
                nested.put(List.of(entry.key().toString().split("\\.", NestedArray.MAX_DEPTH)), entry.value()));
        return nested.build();
    }

    /** PHP's {@code array_pad}: a negative length pads at the start. */
    public static PhpArray pad(PhpArray array, int length, @Nullable Object value, Budget budget) {
        int missing = Math.abs(length) - array.size();
        if (missing <= 0) {
            return array;
        }
        budget.expect(missing, PhpArray.ENTRY_BYTES);
        PhpArray padding = PhpArray.listOf(Collections.nCopies(missing, value));
        return length < 0 ? merge(padding, array) : merge(array, padding);
    }

    /** What {@code array_splice} leaves of an array, and what it takes out. */
    public record Splice(PhpArray result, PhpArray removed) {}

    public static Splice splice(PhpArray array, int offset, @Nullable Integer length, PhpArray replacement) {
        PhpArray before = ArrayOps.slice(array, 0, offset, false);
        PhpArray removed = ArrayOps.slice(array, before.size(), length, false);
        PhpArray after = ArrayOps.slice(array, before.size() + removed.size(), null, false);
        return new Splice(merge(merge(before, replacement.toList()), after), removed);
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

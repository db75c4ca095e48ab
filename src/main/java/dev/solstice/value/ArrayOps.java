package dev.solstice.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PHP's array functions. */
public final class ArrayOps {
    private ArrayOps() {}

    public static PhpArray slice(PhpArray array, int offset, @Nullable Integer length, boolean preserveKeys) {
        Span span = Span.of(array.size(), offset, length);
        boolean dropsOne = span.to() - span.from() == array.size() - 1;
        if (dropsOne && !preserveKeys && array.isList()) {
            return span.from() == 0 ? array.toList().withoutLast() : array.withoutFirst();
        }
        return pick(array, IntStream.range(span.from(), span.to()), preserveKeys);
    }

    public static PhpArray reverse(PhpArray array, boolean preserveKeys) {
        return pick(array, IntStream.range(0, array.size()).map(i -> array.size() - 1 - i), preserveKeys);
    }

    private static PhpArray pick(PhpArray array, IntStream positions, boolean preserveKeys) {
        PhpArray.Builder picked = PhpArray.builder();
        positions.forEachOrdered(position -> {
            if (preserveKeys) {
                picked.put(array.keyAt(position), array.valueAt(position));
            } else {
                picked.merge(array.keyAt(position), array.valueAt(position));
            }
        });
        return picked.build();
    }

    /** A stable sort that keeps keys. Unlike Java's, it accepts the inconsistent orders that templates write. */
    public static PhpArray sort(PhpArray array, Comparator<PhpArray.Entry> order) {
        PhpArray.Builder sorted = PhpArray.builder();
        mergeSort(array.stream().toList(), order).forEach(entry -> sorted.put(entry.key(), entry.value()));
        return sorted.build();
    }

    private static <T> List<T> mergeSort(List<T> items, Comparator<T> order) {
        if (items.size() < 2) {
            return items;
        }
        List<T> left = mergeSort(items.subList(0, items.size() / 2), order);
        List<T> right = mergeSort(items.subList(items.size() / 2, items.size()), order);
        List<T> merged = new ArrayList<>(items.size());
        int l = 0;
        int r = 0;
        while (merged.size() < items.size()) {
            boolean takeRight = l == left.size() || (r < right.size() && order.compare(left.get(l), right.get(r)) > 0);
            merged.add(takeRight ? right.get(r++) : left.get(l++));
        }
        return merged;
    }

    public static List<@Nullable Object> shuffle(List<? extends @Nullable Object> values, RandomGenerator random) {
        List<@Nullable Object> shuffled = new ArrayList<>(values);
        for (int i = shuffled.size() - 1; i > 0; i--) {
            Collections.swap(shuffled, i, random.nextInt(i + 1));
        }
        return shuffled;
    }

    /** PHP's {@code array_column}. A null {@code column} takes whole rows. */
    public static PhpArray column(PhpArray rows, @Nullable Object column, @Nullable Object index) {
        PhpArray.Builder result = PhpArray.builder();
        for (Object row : rows.values()) {
            if (column != null && !DotPath.hasMember(row, column)) {
                continue;
            }
            Object value = column == null ? row : DotPath.member(row, column);
            if (index != null && DotPath.hasMember(row, index)) {
                result.put(DotPath.member(row, index), value);
            } else {
                result.add(value);
            }
        }
        return result.build();
    }

    /** PHP's {@code range}, over integers, floats or letters. */
    public static PhpArray range(@Nullable Object low, @Nullable Object high, Number step, Budget budget) {
        double stride = Math.abs(step.doubleValue());
        boolean letters = isLetter(low) && isLetter(high);
        Number from = letters ? (long) Values.toText(low).codePointAt(0) : bound(low);
        Number to = letters ? (long) Values.toText(high).codePointAt(0) : bound(high);
        double distance = to.doubleValue() - from.doubleValue();
        if (distance != 0 && !(stride > 0 && stride <= Math.abs(distance))) {
            throw new PhpError("the step of a range must be above zero and must not exceed the range");
        }
        long count = distance == 0 ? 1 : (long) (Math.abs(distance) / stride + 1 + 1e-9);
        budget.expect(count, PhpArray.ENTRY_BYTES);
        boolean whole = from instanceof Long && to instanceof Long && stride == Math.rint(stride);
        double signed = Math.copySign(stride, distance);
        PhpArray.Builder range = PhpArray.builder();
        for (long i = 0; i < count; i++) {
            long next = from.longValue() + i * (long) signed;
            if (letters) {
                range.add(Character.toString((int) next));
            } else {
                range.add(whole ? (Object) next : (Object) (from.doubleValue() + (double) i * signed));
            }
        }
        return range.build();
    }

    private static boolean isLetter(@Nullable Object value) {
        return value instanceof String text && !text.isEmpty() && Numbers.parse(text) == null;
    }

    private static Number bound(@Nullable Object value) {
        return Numbers.numeric(value) instanceof Double real ? (Number) real : (Number) Values.toLong(value);
    }

    public static PhpArray range(Call call) {
        return range(call.get(0), call.get(1), call.has(2) ? call.number(2) : 1L, call.budget());
    }

    /** PHP's {@code max} for a direction of 1, and {@code min} for -1. */
    public static @Nullable Object extreme(Call call, int direction) {
        PhpArray values = call.count() == 1 ? call.array(0) : call.rest(0);
        if (values.isEmpty()) {
            throw call.error("needs at least one value");
        }
        return extreme(values, direction, call.budget());
    }

    public static @Nullable Object extreme(PhpArray values, int direction, Budget budget) {
        Object best = values.first();
        for (Object value : values.values()) {
            budget.scan(best);
            best = Comparison.compare(value, best) * direction > 0 ? value : best;
        }
        return best;
    }

    /** The key of the first entry that holds the value, or null. */
    public static @Nullable Object search(PhpArray array, @Nullable Object wanted, boolean strict, Budget budget) {
        for (PhpArray.Entry entry : array) {
            budget.scan(wanted);
            if (strict ? Comparison.identical(wanted, entry.value()) : Comparison.equal(wanted, entry.value())) {
                return entry.key();
            }
        }
        return null;
    }

    public static PhpArray chunk(PhpArray array, int size, boolean preserveKeys) {
        if (size < 1) {
            throw new PhpError("ValueError", "a chunk needs a size of at least 1");
        }
        PhpArray.Builder chunks = PhpArray.builder();
        for (long from = 0; from < array.size(); from += size) {
            PhpArray chunk = slice(array, (int) from, size, true);
            chunks.add(preserveKeys ? chunk : chunk.toList());
        }
        return chunks.build();
    }

    /** An array with an entry made from each of the given one's. */
    public static PhpArray rekey(
            PhpArray array,
            Function<PhpArray.Entry, @Nullable Object> key,
            Function<PhpArray.Entry, @Nullable Object> value) {
        PhpArray.Builder rekeyed = PhpArray.builder();
        array.forEach(entry -> rekeyed.put(key.apply(entry), value.apply(entry)));
        return rekeyed.build();
    }

    public static PhpArray flip(PhpArray array) {
        return rekey(array, PhpArray.Entry::value, PhpArray.Entry::key);
    }

    public static Object sum(PhpArray array) {
        Object sum = 0L;
        for (Object value : array.values()) {
            Number number = Numbers.coerce(value);
            sum = number == null ? sum : Arithmetic.add(sum, number);
        }
        return sum;
    }

    public static @Nullable Object reduce(
            PhpArray array,
            BiFunction<@Nullable Object, PhpArray.Entry, @Nullable Object> step,
            @Nullable Object initial) {
        Object carry = initial;
        for (PhpArray.Entry entry : array) {
            carry = step.apply(carry, entry);
        }
        return carry;
    }

    /** The same for a step that a template wrote. Only the latest carry counts against the memory limit. */
    public static @Nullable Object reduce(
            PhpArray array,
            BiFunction<@Nullable Object, PhpArray.Entry, @Nullable Object> step,
            @Nullable Object initial,
            Budget budget) {
        int mark = budget.mark();
        return reduce(
                array,
                (carry, entry) -> {
                    budget.release(mark, carry);
                    return step.apply(carry, entry);
                },
                initial);
    }

    /** Some of the values, chosen at random and left in their order. */
    public static PhpArray sample(PhpArray array, int count, RandomGenerator random) {
        if (count < 0 || count > array.size()) {
            throw new PhpError("ValueError", "cannot choose " + count + " of " + array.size() + " values");
        }
        Set<@Nullable Object> chosen =
                new HashSet<>(shuffle(array.keys(), random).subList(0, count));
        return array.filter(entry -> chosen.contains(entry.key())).toList();
    }
}

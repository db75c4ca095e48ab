package dev.solstice.value;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * PHP's array: an immutable map that keeps its order, with {@code Long} and {@code String} keys. Every method converts
 * keys as PHP does, so {@code "3"} and {@code 3} are the same key.
 *
 * <p>It is safe to share between threads. A changed copy of a large array shares most of its memory with the original,
 * so {@link #with}, {@link #plus} and {@link #without} are cheap enough to call in a loop.
 */
public final class PhpArray implements Iterable<PhpArray.Entry> {
    public record Entry(Object key, @Nullable Object value) {}

    public static final PhpArray EMPTY = new Builder().build();

    /** What one entry counts for against {@link Limits#memoryBytes()}. */
    public static final int ENTRY_BYTES = 16;

    /** About this many entries can be copied in the time that one change to a tree takes. */
    private static final int COPIES_PER_CHANGE = 8;

    private final Entries entries;
    private final IntegerKeys integerKeys;

    /** The weight of the keys and values. */
    private final long contentBytes;

    /** How much was allocated to make this array. It shares the rest of its storage with the one it was made from. */
    private final long allocatedBytes;

    /** Where {@code current} and {@code next} are. It is no part of the value: any change starts it again. */
    private final int pointer;

    private PhpArray(Entries entries, IntegerKeys integerKeys, long contentBytes, long allocatedBytes, int pointer) {
        this.entries = entries;
        this.integerKeys = integerKeys;
        this.contentBytes = Math.min(Weights.MAX, contentBytes);
        this.allocatedBytes = allocatedBytes;
        this.pointer = pointer;
    }

    private static PhpArray of(FlatEntries entries, IntegerKeys integerKeys) {
        long contentBytes = 0;
        for (int position = 0; position < entries.size(); position++) {
            Object key = entries.storesKeys() ? entries.keyAt(position) : null;
            contentBytes = Math.min(Weights.MAX, contentBytes + Weights.ofContents(key, entries.valueAt(position)));
        }
        return new PhpArray(entries, integerKeys, contentBytes, Weights.ofStorage(entries), 0);
    }

    public static Builder builder() {
        return new Builder();
    }

    public static PhpArray list(@Nullable Object... values) {
        return listOf(Arrays.asList(values));
    }

    public static PhpArray listOf(Collection<? extends @Nullable Object> values) {
        return of(FlatEntries.listOf(values.toArray(new Object[0])), IntegerKeys.ofList(values.size()));
    }

    public static PhpArray copyOf(Map<?, ? extends @Nullable Object> entries) {
        Builder array = new Builder();
        entries.forEach(array::put);
        return array.build();
    }

    /** Converts a value to the key that PHP would use for it. */
    public static Object key(@Nullable Object key) {
        if (key instanceof String text) {
            return looksLikeInteger(text) ? integerKey(text) : text;
        }
        if (key instanceof Long) {
            return key;
        }
        if (key instanceof Number || key instanceof Boolean) {
            return Values.toLong(key);
        }
        if (key == null || key instanceof Markup) {
            return key(Values.toText(key));
        }
        throw new PhpError(Values.typeName(key) + " cannot be used as an array key");
    }

    private static boolean looksLikeInteger(String text) {
        return !text.isEmpty() && text.length() <= 20 && text.charAt(0) <= '9' && text.charAt(0) >= '-';
    }

    private static Object integerKey(String text) {
        return Numbers.parse(text) instanceof Long number && number.toString().equals(text) ? number : text;
    }

    /** The size in bytes, with all that the array holds. */
    long weight() {
        return Weights.ofStorage(entries) + contentBytes;
    }

    long contentBytes() {
        return contentBytes;
    }

    long allocatedBytes() {
        return allocatedBytes;
    }

    Entries entries() {
        return entries;
    }

    public int size() {
        return entries.size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    /** Whether the keys are 0, 1, 2 and so on, in order. */
    public boolean isList() {
        return entries.isList();
    }

    public Object keyAt(int position) {
        return entries.keyAt(position);
    }

    public @Nullable Object valueAt(int position) {
        return entries.valueAt(position);
    }

    public boolean containsKey(@Nullable Object key) {
        return entries.containsKey(key(key));
    }

    public @Nullable Object get(@Nullable Object key) {
        return entries.get(key(key));
    }

    public List<@Nullable Object> values() {
        return new ValueList(entries);
    }

    public List<Object> keys() {
        return IntStream.range(0, size()).mapToObj(this::keyAt).toList();
    }

    public Stream<Entry> stream() {
        return IntStream.range(0, size()).mapToObj(position -> new Entry(keyAt(position), valueAt(position)));
    }

    @Override
    public Iterator<Entry> iterator() {
        return new Iterator<>() {
            private int position;

            @Override
            public boolean hasNext() {
                return position < size();
            }

            @Override
            public Entry next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return new Entry(keyAt(position), valueAt(position++));
            }
        };
    }

    public Builder toBuilder() {
        return new Builder().putAll(this);
    }

    public PhpArray with(@Nullable Object rawKey, @Nullable Object value) {
        Object key = key(rawKey);
        Entries changed = entries.with(key, value);
        return changed.size() > size()
                ? changedTo(changed, integerKeys.afterAdding(key), Weights.ofContents(key, value))
                : changedTo(changed, integerKeys, Weights.of(value) - Weights.of(entries.get(key)));
    }

    /** A copy with the value under the next free integer key. */
    public PhpArray plus(@Nullable Object value) {
        return with(integerKeys.nextIndex(), value);
    }

    /** A copy without the key. As after PHP's {@code unset}, {@link #plus} does not use an integer key again. */
    public PhpArray without(@Nullable Object rawKey) {
        Object key = key(rawKey);
        return entries.containsKey(key) ? without(key, integerKeys.afterUnsetting(key)) : this;
    }

    private PhpArray without(Object key, IntegerKeys remaining) {
        return changedTo(entries.without(key), remaining, -Weights.ofContents(key, entries.get(key)));
    }

    /** What PHP's {@code array_pop} leaves. */
    public PhpArray withoutLast() {
        if (isEmpty()) {
            return this;
        }
        Object key = keyAt(size() - 1);
        return without(key, integerKeys.afterPopping(key));
    }

    /** What PHP's {@code array_shift} leaves: the other entries, with their integer keys renumbered. */
    public PhpArray withoutFirst() {
        if (isEmpty()) {
            return this;
        }
        if (!isList()) {
            return without(keyAt(0)).renumbered();
        }
        return changedTo(
                ListEntries.valuesOf(entries).withoutFirst(), IntegerKeys.ofList(size() - 1), -Weights.of(first()));
    }

    /** A copy with all of the other's entries put in, and no key renumbered. */
    public PhpArray withAll(PhpArray other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return dwarfs(other)
                ? changedForEach(other, (array, entry) -> array.with(entry.key(), entry.value()))
                : toBuilder().putAll(other).build();
    }

    /** PHP's {@code array_merge}: the other's string keys replace these, and all integer keys are renumbered. */
    public PhpArray merge(PhpArray other) {
        if (isEmpty()) {
            return other.renumbered();
        }
        if (dwarfs(other)) {
            return renumbered()
                    .changedForEach(
                            other,
                            (array, entry) -> entry.key() instanceof Long
                                    ? array.plus(entry.value())
                                    : array.with(entry.key(), entry.value()));
        }
        if (other.dwarfs(this) && isList() && other.isList()) {
            return other.renumbered()
                    .changedForEach(ArrayOps.reverse(this, false), (list, entry) -> list.withFirst(entry.value()));
        }
        return new Builder().mergeAll(this).mergeAll(other).build();
    }

    private PhpArray withFirst(@Nullable Object value) {
        return changedTo(
                ListEntries.valuesOf(entries).withFirst(value), IntegerKeys.ofList(size() + 1), Weights.of(value));
    }

    private PhpArray renumbered() {
        return integerKeys.consecutive() ? this : new Builder().mergeAll(this).build();
    }

    /** Whether changing this array once for each of the other's entries is cheaper than copying both. */
    private boolean dwarfs(PhpArray other) {
        return size() > FlatEntries.COPY_LIMIT && size() / COPIES_PER_CHANGE > other.size();
    }

    private PhpArray changedTo(Entries changed, IntegerKeys changedKeys, long contentGrowth) {
        return new PhpArray(changed, changedKeys, contentBytes + contentGrowth, Weights.ofChange(entries, changed), 0);
    }

    private PhpArray changedForEach(PhpArray changes, BiFunction<PhpArray, Entry, PhpArray> change) {
        PhpArray result = this;
        long allocated = 0;
        for (Entry entry : changes) {
            result = change.apply(result, entry);
            allocated += result.allocatedBytes;
        }
        return new PhpArray(result.entries, result.integerKeys, result.contentBytes, allocated, 0);
    }

    /** The same values, numbered from 0. */
    public PhpArray toList() {
        return integerKeys.consecutive() && isList() ? this : listOf(values());
    }

    /** The position of PHP's internal pointer, or -1 if it has left the array. */
    public int pointer() {
        return pointer < size() ? pointer : -1;
    }

    public PhpArray withPointer(int position) {
        return new PhpArray(entries, integerKeys, contentBytes, Budget.OBJECT_BYTES, position);
    }

    public @Nullable Object first() {
        return isEmpty() ? null : valueAt(0);
    }

    public @Nullable Object last() {
        return isEmpty() ? null : valueAt(size() - 1);
    }

    public PhpArray filter(Predicate<Entry> keep) {
        Builder kept = new Builder();
        for (Entry entry : this) {
            if (keep.test(entry)) {
                kept.put(entry.key(), entry.value());
            }
        }
        return kept.build();
    }

    /** The same keys with new values. */
    public PhpArray map(Function<Entry, @Nullable Object> mapper) {
        Builder mapped = new Builder();
        for (Entry entry : this) {
            mapped.put(entry.key(), mapper.apply(entry));
        }
        return mapped.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PhpArray array
                && size() == array.size()
                && keys().equals(array.keys())
                && values().equals(array.values());
    }

    @Override
    public int hashCode() {
        return 31 * keys().hashCode() + values().hashCode();
    }

    @Override
    public String toString() {
        return stream().map(entry -> entry.key() + "=" + entry.value()).collect(Collectors.joining(", ", "[", "]"));
    }

    private static final class ValueList extends AbstractList<@Nullable Object> implements RandomAccess {
        private final Entries entries;

        ValueList(Entries entries) {
            this.entries = entries;
        }

        @Override
        public @Nullable Object get(int position) {
            return entries.valueAt(position);
        }

        @Override
        public int size() {
            return entries.size();
        }
    }

    /** Collects entries for one array. It must not be used after {@link #build()}. */
    public static final class Builder {
        private final FlatEntries.Builder entries = new FlatEntries.Builder();
        private IntegerKeys integerKeys = IntegerKeys.NONE;

        private Builder() {}

        public int size() {
            return entries.size();
        }

        /** Appends under the next free integer key. */
        public Builder add(@Nullable Object value) {
            return put(integerKeys.nextIndex(), value);
        }

        public Builder put(@Nullable Object rawKey, @Nullable Object value) {
            Object key = key(rawKey);
            int before = size();
            if (entries.put(key, value).size() > before) {
                integerKeys = integerKeys.afterAdding(key);
            }
            return this;
        }

        public Builder putAll(PhpArray array) {
            for (int position = 0; position < array.size(); position++) {
                put(array.keyAt(position), array.valueAt(position));
            }
            return this;
        }

        /** Adds an entry as {@code array_merge} does: a string key replaces, an integer key is renumbered. */
        public Builder merge(Object key, @Nullable Object value) {
            return key instanceof Long ? add(value) : put(key, value);
        }

        public Builder mergeAll(PhpArray array) {
            for (int position = 0; position < array.size(); position++) {
                merge(array.keyAt(position), array.valueAt(position));
            }
            return this;
        }

        public PhpArray build() {
            return of(entries.build(), integerKeys);
        }
    }
}

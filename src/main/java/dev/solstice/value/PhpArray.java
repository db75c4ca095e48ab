package dev.solstice.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * PHP's array: an immutable map that keeps its order, with {@code Long} and {@code String} keys. Every method converts
 * keys as PHP does, so {@code "3"} and {@code 3} are the same key.
 */
public final class PhpArray implements Iterable<PhpArray.Entry> {
    public record Entry(Object key, @Nullable Object value) {}

    public static final PhpArray EMPTY = new Builder().build();

    /** What one entry counts for against {@link Limits#memoryBytes()}. */
    public static final int ENTRY_BYTES = 16;

    /** Up to this size, searching the keys is faster than hashing them. */
    private static final int SCAN_LIMIT = 8;

    private static final long MAX_WEIGHT = Long.MAX_VALUE / 4;

    /** Null for a list, whose keys are its positions. */
    private final Object @Nullable [] keys;

    private final @Nullable Object[] values;
    private final @Nullable Map<Object, Integer> positions;
    private final long weight;
    /** Where {@code current} and {@code next} are. It is no part of the value: any change starts it again. */
    private final int pointer;

    private PhpArray(Builder builder) {
        this.keys = builder.keys == null ? null : builder.keys.toArray();
        this.values = builder.values.toArray();
        this.positions = builder.positions;
        long total = 0;
        for (Object value : values) {
            total = Math.min(MAX_WEIGHT, total + ENTRY_BYTES + weigh(value));
        }
        this.weight = total;
        this.pointer = 0;
    }

    private PhpArray(
            Object @Nullable [] keys,
            @Nullable Object[] values,
            @Nullable Map<Object, Integer> positions,
            long weight,
            int pointer) {
        this.pointer = pointer;
        this.keys = keys;
        this.values = values;
        this.positions = positions;
        this.weight = Math.min(MAX_WEIGHT, weight);
    }

    public static Builder builder() {
        return new Builder();
    }

    public static PhpArray list(@Nullable Object... values) {
        return listOf(Arrays.asList(values));
    }

    public static PhpArray listOf(Collection<? extends @Nullable Object> values) {
        Builder list = new Builder();
        list.values.addAll(values);
        return list.build();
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

    /** The size of a value in bytes, with all that it holds. */
    static long weigh(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        if (value instanceof PhpArray array) {
            return array.weight;
        }
        return value instanceof Markup markup ? markup.text().length() : 0;
    }

    public int size() {
        return values.length;
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    /** Whether the keys are 0, 1, 2 and so on, in order. */
    public boolean isList() {
        return keys == null;
    }

    public Object keyAt(int position) {
        return keys == null ? (Object) (long) position : keys[position];
    }

    public @Nullable Object valueAt(int position) {
        return values[position];
    }

    public boolean containsKey(@Nullable Object key) {
        return positionOf(key(key)) >= 0;
    }

    public @Nullable Object get(@Nullable Object key) {
        int position = positionOf(key(key));
        return position < 0 ? null : values[position];
    }

    private int positionOf(Object key) {
        if (keys == null) {
            return key instanceof Long index && index >= 0 && index < values.length ? index.intValue() : -1;
        }
        if (positions != null) {
            return positions.getOrDefault(key, -1);
        }
        for (int position = 0; position < keys.length; position++) {
            if (keys[position].equals(key)) {
                return position;
            }
        }
        return -1;
    }

    public List<@Nullable Object> values() {
        return Collections.unmodifiableList(Arrays.asList(values));
    }

    public List<Object> keys() {
        return IntStream.range(0, size()).mapToObj(this::keyAt).toList();
    }

    public Stream<Entry> stream() {
        return IntStream.range(0, size()).mapToObj(position -> new Entry(keyAt(position), values[position]));
    }

    @Override
    public Iterator<Entry> iterator() {
        return new Iterator<>() {
            private int position;

            @Override
            public boolean hasNext() {
                return position < values.length;
            }

            @Override
            public Entry next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return new Entry(keyAt(position), values[position++]);
            }
        };
    }

    public Builder toBuilder() {
        return new Builder().putAll(this);
    }

    public PhpArray with(@Nullable Object key, @Nullable Object value) {
        int position = positionOf(key(key));
        if (position < 0) {
            return toBuilder().put(key, value).build();
        }
        @Nullable Object[] changed = values.clone();
        changed[position] = value;
        return new PhpArray(keys, changed, positions, weight - weigh(values[position]) + weigh(value), 0);
    }

    /** A copy with the value under the next free integer key. */
    public PhpArray plus(@Nullable Object value) {
        if (keys != null) {
            return toBuilder().add(value).build();
        }
        @Nullable Object[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = value;
        return new PhpArray(null, longer, null, weight + ENTRY_BYTES + weigh(value), 0);
    }

    public PhpArray without(@Nullable Object key) {
        Object unwanted = key(key);
        return containsKey(key) ? filter(entry -> !entry.key().equals(unwanted)) : this;
    }

    /** A copy with all of the other's entries put in, and no key renumbered. */
    public PhpArray withAll(PhpArray other) {
        return isEmpty()
                ? other
                : other.isEmpty() ? this : toBuilder().putAll(other).build();
    }

    /** The same values, numbered from 0. */
    public PhpArray toList() {
        return keys == null ? this : listOf(values());
    }

    /** The position of PHP's internal pointer, or -1 if it has left the array. */
    public int pointer() {
        return pointer < values.length ? pointer : -1;
    }

    public PhpArray withPointer(int position) {
        return new PhpArray(keys, values, positions, weight, position);
    }

    public @Nullable Object first() {
        return isEmpty() ? null : values[0];
    }

    public @Nullable Object last() {
        return isEmpty() ? null : values[values.length - 1];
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
                && Arrays.equals(keys, array.keys)
                && Arrays.equals(values, array.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(keys) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return stream().map(entry -> entry.key() + "=" + entry.value()).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Collects entries for one array. It must not be used after {@link #build()}. */
    public static final class Builder {
        private final List<@Nullable Object> values = new ArrayList<>();
        private @Nullable List<Object> keys;
        private @Nullable Map<Object, Integer> positions;
        private long nextIndex;

        private Builder() {}

        public int size() {
            return values.size();
        }

        /** Appends under the next free integer key. */
        public Builder add(@Nullable Object value) {
            return put(nextIndex, value);
        }

        public Builder put(@Nullable Object rawKey, @Nullable Object value) {
            Object key = key(rawKey);
            int position = positionOf(key);
            if (position >= 0) {
                values.set(position, value);
                return this;
            }
            if (keys != null || !(key instanceof Long index && index == values.size())) {
                appendKey(key);
            }
            if (key instanceof Long index && index >= nextIndex) {
                nextIndex = index + 1;
            }
            values.add(value);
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
            return new PhpArray(this);
        }

        private int positionOf(Object key) {
            if (keys == null) {
                return key instanceof Long index && index >= 0 && index < values.size() ? index.intValue() : -1;
            }
            return positions == null ? keys.indexOf(key) : positions.getOrDefault(key, -1);
        }

        private void appendKey(Object key) {
            if (keys == null) {
                keys = new ArrayList<>();
                for (long index = 0; index < values.size(); index++) {
                    keys.add(index);
                }
            }
            keys.add(key);
            if (positions == null && keys.size() > SCAN_LIMIT) {
                positions = new HashMap<>();
            }
            while (positions != null && positions.size() < keys.size()) {
                positions.put(keys.get(positions.size()), positions.size());
            }
        }
    }
}

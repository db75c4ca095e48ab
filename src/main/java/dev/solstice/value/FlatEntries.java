package dev.solstice.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Entries in plain Java arrays. A change to small ones copies them all. */
final class FlatEntries implements Entries {
    /** Up to this size, searching the keys is faster than hashing them. */
    private static final int SCAN_LIMIT = 8;

    /** Up to this size, copying all entries is no slower than changing a tree. */
    static final int COPY_LIMIT = 32;

    /** Null for a list, whose keys are its positions. */
    private final Object @Nullable [] keys;

    private final @Nullable Object[] values;
    private final @Nullable Map<Object, Integer> positions;

    private FlatEntries(Object @Nullable [] keys, @Nullable Object[] values, @Nullable Map<Object, Integer> positions) {
        this.keys = keys;
        this.values = values;
        this.positions = positions;
    }

    /** A list of these values, which the caller must not change afterwards. */
    static FlatEntries listOf(@Nullable Object[] values) {
        return new FlatEntries(null, values, null);
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean storesKeys() {
        return keys != null;
    }

    @Override
    public boolean isList() {
        return keys == null;
    }

    @Override
    public Object keyAt(int position) {
        return keys == null ? (Object) (long) position : keys[position];
    }

    @Override
    public @Nullable Object valueAt(int position) {
        return values[position];
    }

    @Override
    public boolean containsKey(Object key) {
        return positionOf(key) >= 0;
    }

    @Override
    public @Nullable Object get(Object key) {
        int position = positionOf(key);
        return position < 0 ? null : values[position];
    }

    private int positionOf(Object key) {
        if (keys == null) {
            return Entries.positionInList(key, values.length);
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

    @Override
    public Entries with(Object key, @Nullable Object value) {
        if (size() > COPY_LIMIT) {
            return toTree().with(key, value);
        }
        int position = positionOf(key);
        if (position < 0 && (keys != null || !Entries.continuesList(key, size()))) {
            return copyWithout(-1).put(key, value).build();
        }
        @Nullable Object[] changed = Arrays.copyOf(values, position < 0 ? size() + 1 : size());
        changed[position < 0 ? size() : position] = value;
        return new FlatEntries(keys, changed, positions);
    }

    @Override
    public Entries without(Object key) {
        return size() > COPY_LIMIT
                ? toTree().without(key)
                : copyWithout(positionOf(key)).build();
    }

    private Builder copyWithout(int skipped) {
        Builder copy = new Builder();
        for (int position = 0; position < size(); position++) {
            if (position != skipped) {
                copy.put(keyAt(position), values[position]);
            }
        }
        return copy;
    }

    private Entries toTree() {
        return keys == null ? ListEntries.valuesOf(this) : KeyedEntries.copyOf(this);
    }

    @Override
    public void forEachUnshared(Predicate<Object> isNew, BiConsumer<@Nullable Object, @Nullable Object> visitor) {
        if (isNew.test(this)) {
            for (int position = 0; position < size(); position++) {
                visitor.accept(keys == null ? null : keys[position], values[position]);
            }
        }
    }

    /** Collects entries. It must not be used after {@link #build()}. */
    static final class Builder {
        private final List<@Nullable Object> values = new ArrayList<>();
        private @Nullable List<Object> keys;
        private @Nullable Map<Object, Integer> positions;

        int size() {
            return values.size();
        }

        Builder put(Object key, @Nullable Object value) {
            int position = positionOf(key);
            if (position >= 0) {
                values.set(position, value);
                return this;
            }
            if (keys != null || !Entries.continuesList(key, values.size())) {
                appendKey(key);
            }
            values.add(value);
            return this;
        }

        FlatEntries build() {
            return new FlatEntries(keys == null ? null : keys.toArray(), values.toArray(), positions);
        }

        private int positionOf(Object key) {
            if (keys == null) {
                return Entries.positionInList(key, values.size());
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

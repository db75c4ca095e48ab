package dev.solstice.value;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entries of a list that has been changed, in a tree. Their keys are their positions. */
final class ListEntries implements Entries {
    private final PersistentList<@Nullable Object> values;

    private ListEntries(PersistentList<@Nullable Object> values) {
        this.values = values;
    }

    /** The same values, numbered from 0. */
    static ListEntries valuesOf(Entries entries) {
        if (entries instanceof ListEntries list) {
            return list;
        }
        @Nullable Object[] values = new Object[entries.size()];
        Arrays.setAll(values, entries::valueAt);
        return new ListEntries(PersistentList.copyOf(Arrays.asList(values)));
    }

    /** A copy with the value in front, and the other values one position later. */
    ListEntries withFirst(@Nullable Object value) {
        return new ListEntries(values.insert(0, value));
    }

    /** A copy without the first value, and the other values one position earlier. */
    ListEntries withoutFirst() {
        return new ListEntries(values.remove(0));
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public boolean storesKeys() {
        return false;
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public Object keyAt(int position) {
        return (long) position;
    }

    @Override
    public @Nullable Object valueAt(int position) {
        return values.get(position);
    }

    @Override
    public boolean containsKey(Object key) {
        return Entries.positionInList(key, size()) >= 0;
    }

    @Override
    public @Nullable Object get(Object key) {
        int position = Entries.positionInList(key, size());
        return position < 0 ? null : values.get(position);
    }

    @Override
    public Entries with(Object key, @Nullable Object value) {
        if (Entries.continuesList(key, size())) {
            return new ListEntries(values.insert(size(), value));
        }
        int position = Entries.positionInList(key, size());
        return position < 0 ? KeyedEntries.copyOf(this).with(key, value) : new ListEntries(values.set(position, value));
    }

    @Override
    public Entries without(Object key) {
        int last = size() - 1;
        return Entries.positionInList(key, size()) == last
                ? new ListEntries(values.remove(last))
                : KeyedEntries.copyOf(this).without(key);
    }

    @Override
    public void forEachUnshared(Predicate<Object> isNew, BiConsumer<@Nullable Object, @Nullable Object> visitor) {
        values.forEachUnshared(isNew, value -> visitor.accept(null, value));
    }
}

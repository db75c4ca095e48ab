package dev.solstice.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The entries of an array with keys that has been changed. One tree keeps their order, and another finds their keys. */
final class KeyedEntries implements Entries {
    /** The {@code serial} grows with each new key, so it sorts the entries by position. */
    private record Item(Object key, int hash, @Nullable Object value, long serial) {
        /** Sorts by hash, which is cheap to compare. Keys that collide are sorted too, so a flood of them costs no more. */
        int compareKey(Object otherKey, int otherHash) {
            if (hash != otherHash) {
                return Integer.compare(hash, otherHash);
            }
            return key.equals(otherKey) ? 0 : key.toString().compareTo(otherKey.toString());
        }
    }

    private final PersistentList<Item> byPosition;
    private final PersistentList<Item> byKey;

    private KeyedEntries(PersistentList<Item> byPosition, PersistentList<Item> byKey) {
        this.byPosition = byPosition;
        this.byKey = byKey;
    }

    static KeyedEntries copyOf(Entries entries) {
        List<Item> items = new ArrayList<>(entries.size());
        for (int position = 0; position < entries.size(); position++) {
            Object key = entries.keyAt(position);
            items.add(new Item(key, key.hashCode(), entries.valueAt(position), position));
        }
        PersistentList<Item> byPosition = PersistentList.copyOf(items);
        items.sort((left, right) -> left.compareKey(right.key(), right.hash()));
        return new KeyedEntries(byPosition, PersistentList.copyOf(items));
    }

    @Override
    public int size() {
        return byPosition.size();
    }

    @Override
    public boolean storesKeys() {
        return true;
    }

    /** Removing keys can leave a list. The last key nearly always shows at once that it has not. */
    @Override
    public boolean isList() {
        return size() == 0
                || (isKeyedByPosition(size() - 1) && IntStream.range(0, size()).allMatch(this::isKeyedByPosition));
    }

    private boolean isKeyedByPosition(int position) {
        return keyAt(position) instanceof Long index && index == position;
    }

    @Override
    public Object keyAt(int position) {
        return byPosition.get(position).key();
    }

    @Override
    public @Nullable Object valueAt(int position) {
        return byPosition.get(position).value();
    }

    @Override
    public boolean containsKey(Object key) {
        return indexByKey(key) >= 0;
    }

    @Override
    public @Nullable Object get(Object key) {
        int index = indexByKey(key);
        return index < 0 ? null : byKey.get(index).value();
    }

    @Override
    public Entries with(Object key, @Nullable Object value) {
        int index = indexByKey(key);
        if (index < 0) {
            long serial = size() == 0 ? 0 : byPosition.get(size() - 1).serial() + 1;
            Item added = new Item(key, key.hashCode(), value, serial);
            return new KeyedEntries(byPosition.insert(size(), added), byKey.insert(-index - 1, added));
        }
        Item old = byKey.get(index);
        Item changed = new Item(old.key(), old.hash(), value, old.serial());
        return new KeyedEntries(byPosition.set(positionOf(old), changed), byKey.set(index, changed));
    }

    @Override
    public Entries without(Object key) {
        int index = indexByKey(key);
        return new KeyedEntries(byPosition.remove(positionOf(byKey.get(index))), byKey.remove(index));
    }

    private int indexByKey(Object key) {
        int hash = key.hashCode();
        return byKey.search(item -> item.compareKey(key, hash));
    }

    private int positionOf(Item wanted) {
        return byPosition.search(item -> Long.compare(item.serial(), wanted.serial()));
    }

    @Override
    public void forEachUnshared(Predicate<Object> isNew, BiConsumer<@Nullable Object, @Nullable Object> visitor) {
        byPosition.forEachUnshared(isNew, item -> visitor.accept(item.key(), item.value()));
    }
}

package dev.solstice.value;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link PhpArray} stores its entries. Every array starts as {@link FlatEntries}, which are the fastest to build
 * and to read. Changing a large one moves it into a tree, where further changes copy only a few nodes. All of them are
 * immutable, and take keys that {@link PhpArray#key} has converted.
 */
sealed interface Entries permits FlatEntries, ListEntries, KeyedEntries {
    int size();

    /** False if the keys are not stored, because they are the positions. */
    boolean storesKeys();

    boolean isList();

    Object keyAt(int position);

    @Nullable Object valueAt(int position);

    boolean containsKey(Object key);

    @Nullable Object get(Object key);

    /** A copy with the value under the key. A new key comes last. */
    Entries with(Object key, @Nullable Object value);

    /** A copy without a key that is present. */
    Entries without(Object key);

    /**
     * Visits each stored key, or null in its place, and its value. Storage that {@code isNew} refuses is skipped, so
     * that what several arrays share is visited once.
     */
    void forEachUnshared(Predicate<Object> isNew, BiConsumer<@Nullable Object, @Nullable Object> visitor);

    /** The position that a key has in a list of that size, or -1. */
    static int positionInList(Object key, int size) {
        return key instanceof Long index && index >= 0 && index < size ? index.intValue() : -1;
    }

    /** Whether a list of that size is still a list with this key added. */
    static boolean continuesList(Object key, int size) {
        return key instanceof Long index && index == size;
    }
}

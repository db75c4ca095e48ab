package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/** What values count for against {@link Limits#memoryBytes()}. The figures are near what they take on the heap. */
final class Weights {
    /** What a string counts for besides its characters, which are a byte each. */
    private static final int TEXT_BYTES = 24;

    /** What a stored key counts for besides its characters. */
    private static final int KEY_BYTES = 40;

    /** What one change to a tree of entries allocates. */
    private static final int TREE_CHANGE_BYTES = 256;

    /** What an object, a closure or a variable counts for, with the few small Java objects that make it up. */
    static final int INSTANCE_BYTES = 2 * Budget.OBJECT_BYTES;

    /** Weights stop here, so that adding a few of them cannot overflow. */
    static final long MAX = Long.MAX_VALUE / 4;

    private Weights() {}

    /** The size of a string, or of an array with all that it holds. Anything else is 0. */
    static long of(@Nullable Object value) {
        if (value instanceof String text) {
            return ofText(text);
        }
        if (value instanceof PhpArray array) {
            return array.weight();
        }
        return value instanceof Markup markup ? ofText(markup.text()) : 0;
    }

    /** What was allocated to make a value. That leaves out the values in an array, which were made before it. */
    static long ofAllocation(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array.allocatedBytes();
        }
        if (value == null || Memory.isFree(value)) {
            return 0;
        }
        return Values.isText(value) ? of(value) : INSTANCE_BYTES;
    }

    static long ofText(CharSequence text) {
        return (long) TEXT_BYTES + text.length();
    }

    /** The characters of an entry's key, and all of its value. */
    static long ofContents(@Nullable Object key, @Nullable Object value) {
        return (key instanceof String text ? text.length() : 0) + of(value);
    }

    /** One entry, without its contents. */
    static long ofEntry(boolean storesKey) {
        return storesKey ? PhpArray.ENTRY_BYTES + KEY_BYTES : PhpArray.ENTRY_BYTES;
    }

    /** An array and its entries, without their contents. */
    static long ofStorage(Entries entries) {
        return Budget.OBJECT_BYTES + entries.size() * ofEntry(entries.storesKeys());
    }

    /** What was allocated to turn some entries into others with one change. */
    static long ofChange(Entries before, Entries after) {
        boolean sameTree = !(after instanceof FlatEntries) && before.getClass().equals(after.getClass());
        return sameTree ? TREE_CHANGE_BYTES : ofStorage(after);
    }
}

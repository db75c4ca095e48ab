package dev.solstice.value;

/**
 * What PHP needs to know about the integer keys of an array.
 *
 * @param nextIndex the key that the next appended value gets. Removing an entry does not lower it.
 * @param consecutive whether the integer keys are 0, 1, 2 and so on up to the next index, so that renumbering them
 *     would change nothing. String keys may stand between them.
 */
record IntegerKeys(long nextIndex, boolean consecutive) {
    static final IntegerKeys NONE = ofList(0);

    static IntegerKeys ofList(int size) {
        return new IntegerKeys(size, true);
    }

    IntegerKeys afterAdding(Object key) {
        if (!(key instanceof Long index)) {
            return this;
        }
        long next = index == Long.MAX_VALUE ? index : index + 1;
        return new IntegerKeys(Math.max(nextIndex, next), consecutive && index == nextIndex);
    }

    IntegerKeys afterUnsetting(Object key) {
        return key instanceof Long ? new IntegerKeys(nextIndex, false) : this;
    }

    /** Unlike {@code unset}, {@code array_pop} frees the highest key for the next appended value. */
    IntegerKeys afterPopping(Object key) {
        return key instanceof Long index && index == nextIndex - 1
                ? new IntegerKeys(index, consecutive)
                : afterUnsetting(key);
    }
}

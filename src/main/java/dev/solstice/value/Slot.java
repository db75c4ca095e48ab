package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/**
 * Where a value is kept. Arrays are immutable, so the slot of an element is a path: writing to it replaces the array in
 * the slot above. An argument that is passed by reference is a slot, but no value ever holds one.
 */
public interface Slot {
    @Nullable Object get();

    void set(@Nullable Object value);

    /** The same as {@link #get()}. */
    default @Nullable Object peek() {
        return get();
    }

    /** Stores a changed version of the value, which is {@code growth} bytes larger. */
    void update(Object value, long growth);

    /** PHP's {@code .=}. */
    default void append(String more) {
        update(Bytes.concat(Values.toText(peek()), more), more.length());
    }

    void unset();

    static @Nullable Object valueOf(@Nullable Object argument) {
        return argument instanceof Slot slot ? slot.get() : argument;
    }
}

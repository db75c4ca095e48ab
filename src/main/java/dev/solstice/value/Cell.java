package dev.solstice.value;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A variable. Text that is appended to it is joined only when it is read, so building a string takes linear time. */
public final class Cell implements Slot, ValueHolder {
    private final Budget budget;
    private @Nullable Object value;

    /** The text that has been appended to the value since it was last read. */
    private @Nullable StringBuilder appended;

    /** Whether some appended text starts with the rest of a character that was cut. See {@link Bytes}. */
    private boolean hasCutCharacter;

    public Cell(Budget budget, @Nullable Object value) {
        this.budget = budget;
        this.value = value;
    }

    @Override
    public @Nullable Object get() {
        if (appended != null) {
            String joined = Values.toText(value).concat(appended.toString());
            update(hasCutCharacter ? Bytes.text(Bytes.raw(joined)) : joined, 0);
        }
        return value;
    }

    @Override
    public @Nullable Object peek() {
        return get();
    }

    @Override
    public void set(@Nullable Object newValue) {
        value = newValue;
        appended = null;
        hasCutCharacter = false;
    }

    @Override
    public void update(Object changed, long growth) {
        set(changed);
        budget.charge(changed, growth);
    }

    @Override
    public void append(String more) {
        if (appended == null) {
            value = value instanceof String ? value : budget.charge(Values.toText(value));
            appended = new StringBuilder();
        }
        budget.expect(more.length(), 1);
        appended.append(more);
        hasCutCharacter |= !more.isEmpty() && Character.isLowSurrogate(more.charAt(0));
        budget.grow(more.length());
    }

    @Override
    public void unset() {
        set(null);
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(value);
        visitor.accept(appended);
    }
}

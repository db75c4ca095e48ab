package dev.solstice.value;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A variable. Text that is appended to it is joined only when it is read, so building a string takes linear time. */
public final class Cell implements Slot, ValueHolder {
    private final Budget budget;

    /** It is a {@link GrowingText} if text has been appended since the last read. */
    private @Nullable Object value;

    public Cell(Budget budget, @Nullable Object value) {
        this.budget = budget;
        this.value = value;
    }

    @Override
    public @Nullable Object get() {
        if (value instanceof GrowingText text) {
            update(text.join(), 0);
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
    }

    @Override
    public void update(Object changed, long growth) {
        set(changed);
        budget.charge(changed, growth);
    }

    @Override
    public void append(String more) {
        GrowingText text = startGrowing();
        budget.expect(more.length(), 1);
        text.append(more);
        budget.grow(more.length());
    }

    /** Does what {@code $s = $s . more} does: whatever {@code more} itself writes to the variable is overwritten. */
    public void appendResultOf(Supplier<String> more) {
        Object before = budget.hold(value);
        int end = before instanceof GrowingText text ? text.end() : 0;
        String result = more.get();
        if (before instanceof GrowingText text && text.end() != end) {
            update(text.joinUpTo(end), 0);
        } else {
            set(before);
        }
        append(result);
    }

    private GrowingText startGrowing() {
        if (value instanceof GrowingText text) {
            return text;
        }
        GrowingText text = new GrowingText(value instanceof String start ? start : budget.charge(Values.toText(value)));
        value = text;
        return text;
    }

    /** PHP's {@code strlen} of the text that is being appended to, without joining it. Null if there is no such text. */
    public @Nullable Long growingByteCount() {
        return value instanceof GrowingText text ? text.byteCount(budget) : null;
    }

    /** The same for {@code mb_strlen}. */
    public @Nullable Long growingCharacterCount() {
        return value instanceof GrowingText text ? text.characterCount(budget) : null;
    }

    @Override
    public void unset() {
        set(null);
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(value);
    }
}

package dev.solstice.script.node;

import dev.solstice.value.Budget;
import dev.solstice.value.Bytes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Slot;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element of the array, string or object that another slot holds. */
final class ElementSlot implements Slot, ValueHolder {
    private final Slot above;
    private final Budget budget;
    /** Null for {@code []}, until the first write chooses the key. */
    private @Nullable Object key;

    ElementSlot(Slot above, @Nullable Object key, Budget budget) {
        this.above = above;
        this.key = key;
        this.budget = budget;
    }

    @Override
    public @Nullable Object get() {
        return key == null ? null : Element.read(above.get(), key, budget);
    }

    @Override
    public void set(@Nullable Object value) {
        write(value);
    }

    @Override
    public void update(Object value, long growth) {
        write(value);
        budget.charge(value, growth);
    }

    private void write(@Nullable Object value) {
        Object container = above.get();
        if (container instanceof PhpObject object) {
            object.setOffset(key, value);
            budget.store(object, key, value);
        } else if (container instanceof String text
                && key instanceof Long offset
                && Element.read(text, offset, budget) != null) {
            above.update(withByte(text, offset.intValue(), value), 0);
        } else if (container == null || container instanceof PhpArray || container.equals(false)) {
            PhpArray array = container instanceof PhpArray existing ? existing : PhpArray.EMPTY;
            PhpArray changed = key == null ? array.plus(value) : array.with(key, value);
            key = key == null ? changed.keyAt(changed.size() - 1) : key;
            above.update(changed, 0);
        } else {
            throw new PhpError("Error", "cannot use " + Values.typeName(container) + " as an array");
        }
    }

    /** Replaces one byte of the text with the first byte of the value. A negative offset counts from the end. */
    private String withByte(String text, int offset, @Nullable Object value) {
        StringBuilder raw = new StringBuilder(budget.textViews().bytes(text).text());
        raw.setCharAt(
                Math.floorMod(offset, raw.length()),
                Bytes.raw(Values.toText(value) + " ").charAt(0));
        return Bytes.text(raw.toString());
    }

    @Override
    public void unset() {
        Object container = above.get();
        if (key != null && container instanceof PhpObject object) {
            object.unsetOffset(key);
        } else if (container instanceof PhpArray array) {
            above.update(array.without(key), 0);
        }
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(above);
        visitor.accept(key);
    }
}

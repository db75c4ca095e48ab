package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/**
 * A variable. Appending to it builds a new value each time, but the old one is garbage unless someone has read it
 * since. Until then only the growth counts against the memory limit, or no loop could build a long list.
 */
public final class Cell implements Slot {
    private final Budget budget;
    private @Nullable Object value;
    private boolean shared = true;

    public Cell(Budget budget, @Nullable Object value) {
        this.budget = budget;
        this.value = value;
    }

    @Override
    public @Nullable Object get() {
        shared = true;
        return value;
    }

    @Override
    public @Nullable Object peek() {
        return value;
    }

    @Override
    public void set(@Nullable Object newValue) {
        value = newValue;
        shared = true;
    }

    @Override
    public void update(Object changed, long growth) {
        budget.copied(changed);
        value = shared ? budget.charge(changed) : budget.charge(changed, growth);
        shared = false;
    }

    @Override
    public void unset() {
        set(null);
    }
}

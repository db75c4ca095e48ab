package dev.solstice.script.runtime;

import dev.solstice.value.Budget;
import dev.solstice.value.Cell;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Slot;
import dev.solstice.value.ValueHolder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The variables of one call of a function. */
public final class Scope implements ValueHolder {
    private final Instance instance;
    private final Map<String, Slot> variables = new HashMap<>();

    Scope(Instance instance) {
        this.instance = instance;
    }

    /** What {@code $this} is. */
    public Instance instance() {
        return instance;
    }

    public Library library() {
        return instance.program().library();
    }

    public Execution execution() {
        return instance.execution();
    }

    public Budget budget() {
        return instance.execution().budget();
    }

    public @Nullable Slot find(String name) {
        return variables.get(name);
    }

    /** The variable, made if it does not exist. */
    public Slot slot(String name) {
        Slot slot = variables.get(name);
        if (slot == null) {
            slot = new Cell(budget(), null);
            bind(name, slot);
        }
        return slot;
    }

    public void bind(String name, Slot slot) {
        if (variables.put(name, slot) == null) {
            budget().grow(2L * Budget.OBJECT_BYTES + name.length());
        }
    }

    public void unset(String name) {
        variables.remove(name);
    }

    /** The variables as they are now. */
    public PhpArray snapshot() {
        PhpArray.Builder values = PhpArray.builder();
        variables.forEach((name, slot) -> values.put(name, slot.get()));
        return values.build();
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(instance);
        variables.keySet().forEach(visitor);
        variables.values().forEach(visitor);
    }
}

package dev.solstice.script.runtime;

import dev.solstice.value.Budget;
import dev.solstice.value.Cell;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Slot;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of one call of a function. */
public final class Scope {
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
        return variables.computeIfAbsent(name, unused -> new Cell(budget(), null));
    }

    public void bind(String name, Slot slot) {
        variables.put(name, slot);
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
}

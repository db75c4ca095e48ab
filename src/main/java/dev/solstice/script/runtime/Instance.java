package dev.solstice.script.runtime;

import dev.solstice.value.Builtin;
import dev.solstice.value.Cell;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Slot;
import dev.solstice.value.Texts;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code $this}: one use of a code section. What the section does not define, its base object answers for. */
public final class Instance implements PhpObject {
    private final Program program;
    private final PhpObject base;
    private final Execution execution;
    private final Map<String, @Nullable Object> properties = new HashMap<>();
    private final Map<Object, Slot> statics = new HashMap<>();

    public Instance(Program program, PhpObject base, Execution execution) {
        this.program = program;
        this.base = base;
        this.execution = execution;
        program.properties().forEach((name, value) -> properties.put(name, value.evaluate(new Scope(this))));
    }

    public Program program() {
        return program;
    }

    Execution execution() {
        return execution;
    }

    /** Calls a method of the code section. One that it does not define gives null. */
    public @Nullable Object call(String name) {
        Routine method = findMethod(name);
        if (method == null) {
            return null;
        }
        try {
            return method.call(this, PhpArray.EMPTY, scope -> {});
        } catch (RuntimeException failure) {
            throw method.location().locate(failure);
        }
    }

    public @Nullable Routine findMethod(String name) {
        return program.methods().get(Texts.lower(name));
    }

    /** The {@code static} variable that {@code declaration} stands for. */
    public Slot staticVariable(Object declaration, Supplier<@Nullable Object> initial) {
        Slot slot = statics.get(declaration);
        if (slot == null) {
            slot = new Cell(execution.budget(), initial.get());
            statics.put(declaration, slot);
        }
        return slot;
    }

    @Override
    public String className() {
        return base.className();
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        Routine method = findMethod(name);
        return method == null ? base.method(name) : call -> method.call(this, call.rest(0), scope -> {});
    }

    @Override
    public @Nullable Object property(String name) {
        return properties.containsKey(name) ? properties.get(name) : base.property(name);
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        if (properties.containsKey(name)) {
            properties.put(name, value);
        } else {
            base.setProperty(name, value);
        }
    }

    @Override
    public @Nullable Object offset(Object key) {
        return base.offset(key);
    }

    @Override
    public void setOffset(@Nullable Object key, @Nullable Object value) {
        base.setOffset(key, value);
    }

    @Override
    public void unsetOffset(Object key) {
        base.unsetOffset(key);
    }
}

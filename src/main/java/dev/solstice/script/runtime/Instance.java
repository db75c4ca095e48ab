package dev.solstice.script.runtime;

import dev.solstice.value.Builtin;
import dev.solstice.value.Cell;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Slot;
import dev.solstice.value.Texts;
import dev.solstice.value.ValueHolder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code $this}: one use of a code section. What the section does not define, its base object answers for. */
public final class Instance implements PhpObject, ValueHolder {
    private final Program program;
    private final PhpObject base;
    private final Execution execution;
    private final Map<String, Slot> properties = new HashMap<>();
    private final Map<Object, Slot> statics = new HashMap<>();

    public Instance(Program program, PhpObject base, Execution execution) {
        this.program = program;
        this.base = base;
        this.execution = execution;
        execution.budget().hold(this);
        program.properties()
                .forEach((name, value) ->
                        properties.put(name, new Cell(execution.budget(), value.evaluate(new Scope(this)))));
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

    /** A property that the code section declares. */
    public @Nullable Slot findProperty(String name) {
        return properties.get(name);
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
        Slot declared = findProperty(name);
        return declared != null ? declared.get() : base.property(name);
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        Slot declared = findProperty(name);
        if (declared != null) {
            declared.set(value);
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

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(base);
        properties.values().forEach(visitor);
        statics.values().forEach(visitor);
    }

    /** The inherited methods are the controller's, such as {@code addJs}. */
    @Override
    public boolean methodsKeepValues() {
        return true;
    }
}

package dev.solstice.render;

import dev.solstice.value.Builtin;
import dev.solstice.value.PhpObject;
import dev.solstice.value.ValueHolder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code $this} is before a code section adds to it. Its elements are the markup's variables. */
record CodeBase(PageRun run) implements PhpObject, ValueHolder {
    @Override
    public String className() {
        return "Controller";
    }

    /** A component of that alias, else a setting of the page, else a variable. */
    @Override
    public @Nullable Object property(String name) {
        return switch (name) {
            case "page" -> run.page();
            case "layout" -> run.layout();
            case "controller" -> new ControllerObject(run);
            case "theme" -> run.themeObject();
            default -> {
                Object setting = run.components().find(name).isPresent()
                        ? null
                        : run.page().property(name);
                yield setting != null ? setting : offset(name);
            }
        };
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        run.page().setProperty(name, value);
    }

    @Override
    public @Nullable Object offset(Object key) {
        return run.variables().get(key);
    }

    @Override
    public void setOffset(@Nullable Object key, @Nullable Object value) {
        run.setVariables(run.variables().with(key, value));
    }

    @Override
    public void unsetOffset(Object key) {
        run.setVariables(run.variables().without(key));
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return ControllerObject.METHODS.bind(run, name);
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(run.variables());
        visitor.accept(run.page());
    }
}

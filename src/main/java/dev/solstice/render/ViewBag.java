package dev.solstice.render;

import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import org.jspecify.annotations.Nullable;

/** The {@code viewBag} component, which only holds its properties. */
record ViewBag(PhpArray properties) implements PhpObject {
    static final String NAME = "viewBag";

    private static final Methods<ViewBag> METHODS = new Methods<ViewBag>()
            .with(
                    "property",
                    (bag, call) ->
                            bag.properties.containsKey(call.get(0)) ? bag.properties.get(call.get(0)) : call.get(1))
            .with("getProperties", (bag, call) -> bag.properties);

    @Override
    public String className() {
        return "ViewBag";
    }

    @Override
    public boolean hasProperty(String name) {
        return properties.containsKey(name);
    }

    @Override
    public @Nullable Object property(String name) {
        return properties.get(name);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        return properties;
    }
}

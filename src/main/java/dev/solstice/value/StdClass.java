package dev.solstice.value;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** PHP's plain object, whose properties are whatever was put in it. */
public final class StdClass implements PhpObject, ValueHolder {
    private PhpArray properties;

    public StdClass(PhpArray properties) {
        this.properties = properties;
    }

    @Override
    public String className() {
        return "stdClass";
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
    public void setProperty(String name, @Nullable Object value) {
        properties = properties.with(name, value);
    }

    @Override
    public void unsetProperty(String name) {
        properties = properties.without(name);
    }

    @Override
    public PhpArray items() {
        return properties;
    }

    @Override
    public StdClass copy() {
        return new StdClass(properties);
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(properties);
    }
}

package dev.solstice.value.php;

import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Laravel's fluent string, which {@code Str::of} gives. It never changes. */
record Stringable(String text, Methods<Stringable> methods) implements PhpObject, ValueHolder {
    static Stringable of(String text, Methods<Stringable> methods, Call call) {
        return new Stringable(call.budget().charge(text), methods);
    }

    /** A string as a fluent one, an array as a collection, and anything else as it is. */
    @Nullable Object wrap(@Nullable Object result, Call call) {
        if (result instanceof PhpArray items) {
            return new PhpCollection(call.budget().charge(items));
        }
        return Values.isText(result) ? of(Values.toText(result), methods, call) : result;
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(text);
    }

    @Override
    public String className() {
        return "Stringable";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return methods.bind(this, name);
    }

    @Override
    public String jsonText() {
        return text;
    }
}

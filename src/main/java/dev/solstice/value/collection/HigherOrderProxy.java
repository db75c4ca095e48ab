package dev.solstice.value.collection;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Builtin;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Laravel's higher-order messages. {@code $orders->sum} is this object, and its member {@code ->price} calls
 * {@code sum} with a closure that reads that member of each item.
 */
record HigherOrderProxy(PhpCollection collection, String collectionMethod, Execution execution)
        implements PhpObject, ValueHolder {
    /** The methods of a collection that can be used in this way. */
    static final Set<String> METHODS = Set.of(
            "average",
            "avg",
            "contains",
            "doesntContain",
            "each",
            "every",
            "filter",
            "first",
            "flatMap",
            "groupBy",
            "keyBy",
            "map",
            "max",
            "min",
            "partition",
            "reject",
            "skipUntil",
            "skipWhile",
            "some",
            "sortBy",
            "sortByDesc",
            "sum",
            "takeUntil",
            "takeWhile",
            "unique");

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(collection);
    }

    @Override
    public String className() {
        return "HigherOrderCollectionProxy";
    }

    @Override
    public @Nullable Object property(String name) {
        return forward(arguments -> {
            Object item = arguments[0];
            if (item instanceof PhpObject object) {
                return object.property(name);
            }
            if (item instanceof PhpArray array && array.containsKey(name)) {
                return array.get(name);
            }
            throw new PhpError("an item of the collection has no \"" + Texts.abbreviate(name) + "\"");
        });
    }

    @Override
    public Builtin.Body method(String name) {
        return call -> forward(arguments -> {
            PhpObject item = arguments[0] instanceof PhpObject object ? object : null;
            Builtin.Body method = item == null ? null : item.method(name);
            if (method == null) {
                throw new Unsupported("the method " + Values.typeName(arguments[0]) + "::" + Texts.abbreviate(name)
                        + "() is not supported");
            }
            return execution.call(
                    Builtin.method(name, method), item, call.rest(0).values().toArray());
        });
    }

    private @Nullable Object forward(PhpClosure selector) {
        return execution.call(
                Builtin.method(collectionMethod, requireNonNull(collection.method(collectionMethod))),
                collection,
                new Object[] {selector});
    }
}

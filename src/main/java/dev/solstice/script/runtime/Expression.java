package dev.solstice.script.runtime;

import dev.solstice.value.Cell;
import dev.solstice.value.Slot;
import org.jspecify.annotations.Nullable;

/** PHP that has a value. */
@FunctionalInterface
public interface Expression {
    @Nullable Object evaluate(Scope scope);

    /** As {@code isset} and {@code ??} see it: what does not exist is null, and no error. */
    default @Nullable Object probe(Scope scope) {
        return evaluate(scope);
    }

    /** The value, for a caller that will not keep it. See {@link Cell}. */
    default @Nullable Object borrow(Scope scope) {
        return evaluate(scope);
    }

    /** One that can stand on the left of {@code =}. */
    interface Target extends Expression {
        void assign(Scope scope, @Nullable Object value);
    }

    /** A variable, an element or a property. */
    interface Place extends Target {
        Slot slot(Scope scope);

        @Override
        default void assign(Scope scope, @Nullable Object value) {
            slot(scope).set(value);
        }
    }
}

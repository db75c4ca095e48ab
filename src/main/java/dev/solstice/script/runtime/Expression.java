package dev.solstice.script.runtime;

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

    /** Evaluates it for its effect alone, as a statement does. */
    default void perform(Scope scope) {
        evaluate(scope);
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

package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import org.jspecify.annotations.Nullable;

/** A value that is known when the code is parsed. */
public record Constant(@Nullable Object value) implements Expression {
    public static final Constant NULL = new Constant(null);

    @Override
    public @Nullable Object evaluate(Scope scope) {
        return value;
    }
}

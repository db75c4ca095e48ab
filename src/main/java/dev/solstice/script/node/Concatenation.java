package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import org.jspecify.annotations.Nullable;

/** {@code left . right}. */
record Concatenation(Expression left, Expression right) implements Expression {
    @Override
    public Object evaluate(Scope scope) {
        return Infix.CONCAT.evaluate(left, right, scope);
    }

    /** The rest of a chain such as {@code a . b . c} if it starts with {@code first}, or else null. */
    @Nullable Expression after(Expression first) {
        if (left.equals(first)) {
            return right;
        }
        Expression middle = left instanceof Concatenation chain ? chain.after(first) : null;
        return middle == null ? null : new Concatenation(middle, right);
    }
}

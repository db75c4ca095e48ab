package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** One of the variables that every template has: {@code _self}, {@code _context} and {@code _charset}. */
public record Implicit(String name, Expr value) implements Expr.Definable {
    @Override
    public @Nullable Object evaluate(Frame frame) {
        return value.evaluate(frame);
    }

    @Override
    public boolean isDefined(Frame frame) {
        return true;
    }
}

package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** A variable. One that does not exist is null. */
public record Variable(String name) implements Expr.Definable {
    @Override
    public @Nullable Object evaluate(Frame frame) {
        return frame.variables().get(name);
    }

    @Override
    public boolean isDefined(Frame frame) {
        return frame.variables().containsKey(name);
    }
}

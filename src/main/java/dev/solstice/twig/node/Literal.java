package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** A value written out. Its author could have put it straight into the markup, so it is never escaped. */
public record Literal(@Nullable Object value) implements Expr.Definable {
    public static final Literal NULL = new Literal(null);

    @Override
    public @Nullable Object evaluate(Frame frame) {
        return value;
    }

    @Override
    public @Nullable Object evaluateMarked(Frame frame, Escaper escaper) {
        return Expr.mark(value);
    }

    @Override
    public boolean isDefined(Frame frame) {
        return true;
    }
}

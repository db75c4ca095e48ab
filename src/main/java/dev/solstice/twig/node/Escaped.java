package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** The result of {@code |escape} with a strategy that is written out, which that kind of output need not escape again. */
public record Escaped(Expr call, Escaper strategy) implements Expr {
    @Override
    public @Nullable Object evaluate(Frame frame) {
        return call.evaluate(frame);
    }

    @Override
    public @Nullable Object evaluateMarked(Frame frame, Escaper escaper) {
        return strategy.covers(escaper) ? Expr.mark(evaluate(frame)) : evaluate(frame);
    }
}

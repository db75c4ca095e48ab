package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.value.Markup;

/** Template output used as a value, as from {@code include()} or {@code parent()}. */
public record Rendered(Statement statement) implements Expr {
    @Override
    public String evaluate(Frame frame) {
        return frame.capture(statement);
    }

    @Override
    public Markup evaluateMarked(Frame frame, Escaper escaper) {
        return new Markup(evaluate(frame));
    }
}

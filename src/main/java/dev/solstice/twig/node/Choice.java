package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Markup;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** An expression that picks one of two others. Each is escaped, or not, on its own merits. */
public sealed interface Choice extends Expr {
    /** Evaluates the chosen branch, marked if there is an escaper. */
    @Nullable Object choose(Frame frame, @Nullable Escaper escaper);

    @Override
    default @Nullable Object evaluate(Frame frame) {
        return choose(frame, null);
    }

    @Override
    default @Nullable Object evaluateMarked(Frame frame, Escaper escaper) {
        return choose(frame, escaper);
    }

    private static @Nullable Object branch(Expr branch, Frame frame, @Nullable Escaper escaper) {
        return escaper == null ? branch.evaluate(frame) : branch.evaluateMarked(frame, escaper);
    }

    /** {@code a ? b : c}. */
    record Conditional(Expr condition, Expr then, Expr otherwise) implements Choice {
        @Override
        public @Nullable Object choose(Frame frame, @Nullable Escaper escaper) {
            return branch(Values.isTrue(condition.evaluate(frame)) ? then : otherwise, frame, escaper);
        }
    }

    /** {@code a ?: b}. */
    record Elvis(Expr preferred, Expr otherwise) implements Choice {
        @Override
        public @Nullable Object choose(Frame frame, @Nullable Escaper escaper) {
            Object value = branch(preferred, frame, escaper);
            boolean truthy = Values.isTrue(escaper != null && value instanceof Markup markup ? markup.text() : value);
            return truthy ? value : branch(otherwise, frame, escaper);
        }
    }

    /** {@code a ?? b}. */
    record Coalesce(Expr preferred, Expr otherwise) implements Choice {
        @Override
        public @Nullable Object choose(Frame frame, @Nullable Escaper escaper) {
            boolean missing = preferred instanceof Definable definable
                    && definable.failsIfUndefined()
                    && !definable.isDefined(frame);
            Object value = missing ? null : branch(preferred, frame, escaper);
            return value != null ? value : branch(otherwise, frame, escaper);
        }
    }
}

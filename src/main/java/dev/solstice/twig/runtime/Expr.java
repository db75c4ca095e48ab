package dev.solstice.twig.runtime;

import dev.solstice.value.Markup;
import org.jspecify.annotations.Nullable;

/** A compiled expression. */
@FunctionalInterface
public interface Expr {
    @Nullable Object evaluate(Frame frame);

    /**
     * Evaluates for printing: text that needs no escaping of this kind comes back as {@link Markup}. In Twig that
     * depends on how a value was written, so {@code x|raw} is safe here but not once it is stored in a variable.
     */
    default @Nullable Object evaluateMarked(Frame frame, Escaper escaper) {
        return evaluate(frame);
    }

    /** Marks text as safe. Other values are left as they are. */
    static @Nullable Object mark(@Nullable Object value) {
        return value instanceof String text ? new Markup(text) : value;
    }

    /** An expression that {@code is defined} can be asked of. */
    interface Definable extends Expr {
        boolean isDefined(Frame frame);

        /** Whether evaluating it while it is undefined is an error, instead of null. */
        default boolean failsIfUndefined() {
            return false;
        }
    }
}

package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Constants;
import dev.solstice.value.Values;

/** {@code constant(name)}. */
public record NamedConstant(Expr name) implements Expr.Definable {
    @Override
    public Object evaluate(Frame frame) {
        return Constants.get(Values.toText(name.evaluate(frame)));
    }

    @Override
    public boolean isDefined(Frame frame) {
        return Constants.exists(Values.toText(name.evaluate(frame)));
    }

    @Override
    public boolean failsIfUndefined() {
        return true;
    }
}

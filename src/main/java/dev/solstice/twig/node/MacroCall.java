package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Markup;

/** A call of an imported macro. */
public record MacroCall(MacroSource source, String name, ArrayLiteral arguments) implements Expr.Definable {
    @Override
    public Object evaluate(Frame frame) {
        return Markup.captured(source.open(frame).callMacro(name, arguments.evaluate(frame)));
    }

    @Override
    public boolean isDefined(Frame frame) {
        return source.open(frame).hasMacro(name);
    }

    @Override
    public boolean failsIfUndefined() {
        return true;
    }
}

package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Markup;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code block(name)}, or {@code block(name, template)} for a block of another template. */
public record BlockCall(Expr name, @Nullable Expr template) implements Expr.Definable {
    @Override
    public String evaluate(Frame frame) {
        String block = Values.toText(name.evaluate(frame));
        return owner(frame).capture(owner -> owner.block(block));
    }

    @Override
    public Markup evaluateMarked(Frame frame, Escaper escaper) {
        return new Markup(evaluate(frame));
    }

    @Override
    public boolean isDefined(Frame frame) {
        return owner(frame).hasBlock(Values.toText(name.evaluate(frame)));
    }

    @Override
    public boolean failsIfUndefined() {
        return true;
    }

    private Frame owner(Frame frame) {
        return template == null
                ? frame
                : new Frame(frame.rendering(), frame.rendering().load(template.evaluate(frame)));
    }
}

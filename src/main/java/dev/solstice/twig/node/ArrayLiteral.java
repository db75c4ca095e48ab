package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence or a mapping. */
public record ArrayLiteral(List<Element> elements) implements Expr.Definable {
    /** An element without a key is appended, and a {@code spread} one stands for all of its entries. */
    public record Element(@Nullable Expr key, Expr value, boolean spread) {}

    @Override
    public PhpArray evaluate(Frame frame) {
        return build(frame, null);
    }

    /** The values are marked one by one, for functions that put them into HTML. */
    @Override
    public PhpArray evaluateMarked(Frame frame, Escaper escaper) {
        return build(frame, escaper);
    }

    private PhpArray build(Frame frame, @Nullable Escaper escaper) {
        PhpArray.Builder array = PhpArray.builder();
        for (Element element : elements) {
            Object key = element.key() == null ? null : element.key().evaluate(frame);
            Object value = escaper == null
                    ? element.value().evaluate(frame)
                    : element.value().evaluateMarked(frame, escaper);
            if (element.spread()) {
                PhpArray items = Values.items(value);
                if (items == null) {
                    throw new PhpError("only an array can be spread, not " + Values.typeName(value));
                }
                frame.budget().expect((long) array.size() + items.size(), PhpArray.ENTRY_BYTES);
                array.mergeAll(items);
            } else if (element.key() == null) {
                array.add(value);
            } else {
                array.put(key, value);
            }
        }
        return frame.budget().charge(array.build());
    }

    @Override
    public boolean isDefined(Frame frame) {
        return true;
    }
}

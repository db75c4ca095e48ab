package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Arithmetic;

/** A plus or minus sign before a value. */
public record Signed(long sign, Expr operand) implements Expr {
    @Override
    public Number evaluate(Frame frame) {
        return Arithmetic.multiply(operand.evaluate(frame), sign);
    }
}

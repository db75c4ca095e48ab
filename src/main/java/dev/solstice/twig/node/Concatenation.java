package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** {@code left ~ right}. */
public record Concatenation(Expr left, Expr right) implements Expr {
    @Override
    public String evaluate(Frame frame) {
        String start = Values.toText(left.evaluate(frame));
        String end = Values.toText(right.evaluate(frame));
        frame.budget().expect((long) start.length() + end.length(), 1);
        return frame.budget().charge(start.concat(end));
    }

    /** The operands of a whole chain such as {@code a ~ b ~ c}, from left to right. */
    public List<Expr> operands() {
        List<Expr> operands = new ArrayList<>();
        Expr rest = this;
        while (rest instanceof Concatenation chain) {
            operands.add(chain.right);
            rest = chain.left;
        }
        operands.add(rest);
        Collections.reverse(operands);
        return operands;
    }
}

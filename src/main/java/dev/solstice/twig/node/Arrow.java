package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import java.util.List;

/** An arrow function. Twig allows them only as arguments, so the variables around it are still there when it runs. */
public record Arrow(List<String> parameters, Expr body) implements Expr {
    @Override
    public PhpClosure evaluate(Frame frame) {
        return arguments -> {
            frame.budget().step();
            PhpArray.Builder bound = PhpArray.builder();
            for (int i = 0; i < parameters.size(); i++) {
                bound.put(parameters.get(i), i < arguments.length ? arguments[i] : null);
            }
            int mark = frame.budget().mark();
            Object result = frame.variables().evaluateWith(bound.build(), body, frame);
            frame.budget().release(mark, result);
            return result;
        };
    }
}

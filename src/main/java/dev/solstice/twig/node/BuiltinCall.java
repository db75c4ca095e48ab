package dev.solstice.twig.node;

import dev.solstice.template.TemplateException;
import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Markup;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a filter, function or test. It has its own line, because a tag can span many. */
public record BuiltinCall(Builtin builtin, List<Expr> arguments, String file, int line) implements Expr {
    @Override
    public @Nullable Object evaluate(Frame frame) {
        return invoke(frame, values(frame, false));
    }

    @Override
    public @Nullable Object evaluateMarked(Frame frame, Escaper escaper) {
        Safety safety = builtin.safety();
        if (escaper != Escaper.HTML && safety != Safety.RAW) {
            return evaluate(frame);
        }
        return switch (safety) {
            case ESCAPED -> evaluate(frame);
            case RAW, HTML, PRE_ESCAPED -> Expr.mark(evaluate(frame));
            case LITERAL ->
                arguments.stream().allMatch(Literal.class::isInstance) ? Expr.mark(evaluate(frame)) : evaluate(frame);
            case DECIDED -> invoke(frame, values(frame, true));
            case INHERITED -> {
                @Nullable Object[] values = values(frame, true);
                Object result = invoke(frame, values);
                yield Arrays.stream(values).allMatch(BuiltinCall::isSafe) ? Expr.mark(result) : result;
            }
        };
    }

    private @Nullable Object[] values(Frame frame, boolean marked) {
        @Nullable Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            Expr argument = arguments.get(i);
            if (i == 0 && builtin.safety() == Safety.PRE_ESCAPED) {
                values[i] = Escaper.HTML.escapeUnlessSafe(argument.evaluateMarked(frame, Escaper.HTML));
            } else {
                values[i] = marked ? argument.evaluateMarked(frame, Escaper.HTML) : argument.evaluate(frame);
            }
        }
        return values;
    }

    private @Nullable Object invoke(Frame frame, @Nullable Object[] values) {
        try {
            return frame.execution().call(builtin, null, values);
        } catch (RuntimeException failure) {
            throw TemplateException.at(file, line, failure);
        }
    }

    /** An array's keys are taken as its author's, like the names of variables. */
    private static boolean isSafe(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array.values().stream().allMatch(BuiltinCall::isSafe);
        }
        return value == null
                || value == Call.OMITTED
                || value instanceof Markup
                || value instanceof Number
                || value instanceof Boolean;
    }
}

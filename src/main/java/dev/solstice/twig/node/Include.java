package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Template;
import dev.solstice.twig.runtime.Variables;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Renders another template in place. The {@code include} tag and function and the {@code embed} tag all come to this. */
public record Include(Function<Frame, @Nullable Template> template, Expr variables, Expr withContext)
        implements Statement {
    public static Function<Frame, @Nullable Template> named(Expr names, Expr ignoreMissing) {
        return frame -> Values.isTrue(ignoreMissing.evaluate(frame))
                ? frame.rendering().find(names.evaluate(frame))
                : frame.rendering().load(names.evaluate(frame));
    }

    /** The variables that a template is given {@code with}. */
    public static PhpArray variablesOf(@Nullable Object value) {
        PhpArray variables = Values.items(value);
        if (variables == null) {
            throw new PhpError("variables must be passed as a mapping, not as " + Values.typeName(value));
        }
        return variables;
    }

    @Override
    public void execute(Frame frame) {
        Template found = template.apply(frame);
        if (found != null) {
            Variables.Scoping scoping =
                    Values.isTrue(withContext.evaluate(frame)) ? Variables.Scoping.ISOLATED : Variables.Scoping.SEALED;
            frame.rendering().display(found, scoping, variablesOf(variables.evaluate(frame)));
        }
    }
}

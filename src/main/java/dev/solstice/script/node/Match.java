package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Comparison;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code match}. An arm without tests is the default. */
public record Match(Expression subject, List<Arm> arms) implements Expression {
    public record Arm(List<Expression> tests, Expression result) {}

    @Override
    public @Nullable Object evaluate(Scope scope) {
        Object value = subject.evaluate(scope);
        scope.budget().scan(value);
        return arms.stream()
                .filter(arm -> arm.tests().stream().anyMatch(test -> Comparison.identical(value, test.evaluate(scope))))
                .findFirst()
                .or(() -> arms.stream().filter(arm -> arm.tests().isEmpty()).findFirst())
                .orElseThrow(() ->
                        new PhpError("UnhandledMatchError", "no arm of the match takes this " + Values.typeName(value)))
                .result()
                .evaluate(scope);
    }
}

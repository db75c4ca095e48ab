package dev.solstice.script.node;

import dev.solstice.script.runtime.Scope;
import dev.solstice.script.runtime.Step;
import dev.solstice.template.TemplateException;
import dev.solstice.value.PhpError;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code try}. It catches only a {@link PhpError}: limits and unsupported constructs pass through. */
public record Try(Step body, List<Catch> catches, Step cleanup) implements Step {
    public record Catch(List<ClassRef> types, @Nullable String variable, Step body) {}

    /** The PHP exception that a failure carries, whether or not it has been given a file and line yet. */
    public static @Nullable PhpError errorOf(RuntimeException failure) {
        Throwable inner = failure instanceof TemplateException ? failure.getCause() : failure;
        if (inner instanceof DateTimeException) {
            return new PhpError(String.valueOf(inner.getMessage()), inner);
        }
        return inner instanceof PhpError error ? error : null;
    }

    @Override
    public Step.@Nullable Jump run(Scope scope) {
        Step.Jump jump;
        try {
            jump = guarded(scope);
        } catch (RuntimeException failure) {
            Step.Jump instead = errorOf(failure) == null ? null : cleanup.run(scope);
            if (instead == null) {
                throw failure;
            }
            return instead;
        }
        Step.Jump instead = cleanup.run(scope);
        return instead == null ? jump : instead;
    }

    private Step.@Nullable Jump guarded(Scope scope) {
        try {
            return body.run(scope);
        } catch (RuntimeException failure) {
            PhpError error = errorOf(failure);
            Catch handler = catches.stream()
                    .filter(candidate -> candidate.types().stream().anyMatch(type -> type.isClassOf(error, scope)))
                    .findFirst()
                    .orElseThrow(() -> failure);
            if (handler.variable() != null) {
                scope.slot(handler.variable()).set(error);
            }
            return handler.body().run(scope);
        }
    }
}

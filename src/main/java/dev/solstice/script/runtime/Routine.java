package dev.solstice.script.runtime;

import dev.solstice.value.Budget;
import dev.solstice.value.Cell;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Slot;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function, method or closure written in PHP. A type is "" where none is declared. */
public record Routine(
        String name, Location location, List<Parameter> parameters, String returnType, Step body, boolean isPublic) {
    public record Parameter(
            String name, String type, @Nullable Expression fallback, boolean byReference, boolean variadic) {}

    public boolean takesReference(int index) {
        return index < parameters.size() && parameters.get(index).byReference();
    }

    /** The keys of the arguments are positions or the names of parameters. A value can be a {@link Slot}. */
    public @Nullable Object call(Instance instance, PhpArray arguments, Consumer<Scope> capture) {
        Budget budget = instance.execution().budget();
        budget.enter();
        int mark = budget.mark();
        try {
            Scope scope = new Scope(instance);
            budget.hold(scope);
            capture.accept(scope);
            bind(scope, arguments);
            Object result = body.run(scope) instanceof Step.Return returned ? returned.value() : null;
            budget.release(mark, result);
            return Types.coerce(result, returnType, () -> "the result of " + name + "()");
        } finally {
            budget.leave();
        }
    }

    private void bind(Scope scope, PhpArray arguments) {
        PhpArray rest = arguments;
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            Object key = arguments.containsKey((long) i) ? (Object) (long) i : parameter.name();
            if (parameter.variadic()) {
                scope.slot(parameter.name())
                        .set(scope.budget()
                                .charge(PhpArray.builder()
                                        .mergeAll(rest.map(entry -> Slot.valueOf(entry.value())))
                                        .build()));
                return;
            }
            if (parameter.byReference() && arguments.get(key) instanceof Slot slot) {
                scope.bind(parameter.name(), slot);
            } else {
                scope.bind(parameter.name(), new Cell(scope.budget(), valueOf(parameter, scope, arguments, key)));
            }
            rest = rest.without(key);
        }
        if (rest.keys().stream().anyMatch(String.class::isInstance)) {
            throw new PhpError("Error", name + "() has no parameter $" + rest.keyAt(rest.size() - 1));
        }
    }

    private @Nullable Object valueOf(Parameter parameter, Scope scope, PhpArray arguments, Object key) {
        Object given = Slot.valueOf(arguments.get(key));
        Expression fallback = parameter.fallback();
        if (!arguments.containsKey(key)) {
            if (fallback == null) {
                throw new PhpError("ArgumentCountError", name + "() needs the argument $" + parameter.name());
            }
            return fallback.evaluate(scope);
        }
        boolean nullByDefault = given == null && fallback != null && fallback.evaluate(scope) == null;
        return nullByDefault
                ? null
                : Types.coerce(
                        given, parameter.type(), () -> "the argument $" + parameter.name() + " of " + name + "()");
    }
}

package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Instance;
import dev.solstice.script.runtime.Routine;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Budget;
import dev.solstice.value.Cell;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Slot;
import dev.solstice.value.ValueHolder;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A closure with its {@code use} list, or an arrow function, which captures every variable by value. */
public record Lambda(Routine routine, List<Capture> captures, boolean arrow) implements Expression {
    public record Capture(String name, boolean byReference) {}

    /** The {@code captured} variables are values, or the slots of those that are used by reference. */
    record Bound(Routine routine, Instance instance, PhpArray captured) implements PhpClosure, ValueHolder {
        @Override
        public @Nullable Object invoke(@Nullable Object... arguments) {
            return routine.call(instance, PhpArray.list(arguments), this::capture);
        }

        void capture(Scope inner) {
            captured.forEach(variable -> inner.bind(
                    variable.key().toString(),
                    variable.value() instanceof Slot slot ? slot : new Cell(inner.budget(), variable.value())));
        }

        @Override
        public void forEachValue(Consumer<@Nullable Object> visitor) {
            visitor.accept(instance);
            visitor.accept(captured);
        }
    }

    @Override
    public PhpClosure evaluate(Scope scope) {
        PhpArray.Builder taken = arrow ? scope.snapshot().toBuilder() : PhpArray.builder();
        for (Capture capture : captures) {
            taken.put(
                    capture.name(),
                    capture.byReference() ? scope.slot(capture.name()) : new Local(capture.name()).evaluate(scope));
        }
        PhpArray captured = taken.build();
        scope.budget().grow(Budget.OBJECT_BYTES * (2L + captured.size()));
        return scope.budget().charge(new Bound(routine, scope.instance(), captured));
    }
}

package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import dev.solstice.template.Suggestions;
import dev.solstice.value.Cell;
import dev.solstice.value.PhpError;
import dev.solstice.value.Slot;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code $name}, or {@code $$name}. */
public record Local(Expression name) implements Expression.Place {
    public Local(String name) {
        this(new Constant(name));
    }

    public String name(Scope scope) {
        return Values.toText(name.evaluate(scope));
    }

    @Override
    public @Nullable Object evaluate(Scope scope) {
        return scope.budget().hold(existing(scope).get());
    }

    @Override
    public @Nullable Object probe(Scope scope) {
        Slot slot = scope.find(name(scope));
        return slot == null ? null : scope.budget().hold(slot.get());
    }

    @Override
    public Slot slot(Scope scope) {
        return scope.slot(name(scope));
    }

    /** The variable's own cell. Null if it is undefined, refers to an element or a property, or has a computed name. */
    @Nullable Cell findCell(Scope scope) {
        return name instanceof Constant && scope.find(name(scope)) instanceof Cell cell ? cell : null;
    }

    private Slot existing(Scope scope) {
        String variable = name(scope);
        Slot slot = scope.find(variable);
        if (slot == null) {
            throw new PhpError("undefined variable $" + Texts.abbreviate(variable)
                    + Suggestions.didYouMean(
                            variable,
                            scope.snapshot().keys().stream()
                                    .map(Object::toString)
                                    .toList()));
        }
        return slot;
    }
}

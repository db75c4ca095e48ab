package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import dev.solstice.script.runtime.Step;
import dev.solstice.value.Cell;
import dev.solstice.value.Comparison;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Slot;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PHP's loops and its {@code switch}, which {@code break} and {@code continue} treat as one. */
public final class Loops {
    /** A null test is the {@code default}. */
    public record Case(@Nullable Expression test, Step body) {}

    private Loops() {}

    public static Step repeat(Expression start, Expression condition, Expression next, Step body, boolean testFirst) {
        return scope -> {
            start.evaluate(scope);
            int mark = scope.budget().mark();
            for (boolean first = !testFirst; first || Values.isTrue(condition.evaluate(scope)); first = false) {
                scope.budget().step();
                Step.Jump jump = body.run(scope);
                if (ends(jump)) {
                    return outward(jump);
                }
                next.evaluate(scope);
                scope.budget().release(mark, null);
            }
            return null;
        };
    }

    public static Step each(
            Expression source,
            Expression.@Nullable Target key,
            Expression.Target value,
            boolean byReference,
            Step body) {
        return scope -> {
            Slot slot = byReference && source instanceof Expression.Place place
                    ? place.slot(scope)
                    : new Cell(scope.budget(), source.evaluate(scope));
            PhpArray entries = Values.items(slot.get());
            if (entries == null) {
                throw new PhpError("foreach needs an array, not " + Values.typeName(slot.get()));
            }
            scope.budget().hold(entries);
            int mark = scope.budget().mark();
            for (PhpArray.Entry entry : entries) {
                scope.budget().release(mark, null);
                scope.budget().step();
                if (byReference && value instanceof Local variable) {
                    if (slot.get() instanceof PhpArray current && !current.containsKey(entry.key())) {
                        continue;
                    }
                    scope.bind(variable.name(scope), new ElementSlot(slot, entry.key(), scope.budget()));
                } else {
                    value.assign(scope, entry.value());
                }
                if (key != null) {
                    key.assign(scope, entry.key());
                }
                Step.Jump jump = body.run(scope);
                if (ends(jump)) {
                    return outward(jump);
                }
            }
            return null;
        };
    }

    public static Step choose(Expression subject, List<Case> cases) {
        return scope -> {
            for (int i = firstCase(subject.evaluate(scope), cases, scope); i < cases.size(); i++) {
                Step.Jump jump = cases.get(i).body().run(scope);
                if (jump != null) {
                    return outward(jump);
                }
            }
            return null;
        };
    }

    private static int firstCase(@Nullable Object value, List<Case> cases, Scope scope) {
        int fallback = cases.size();
        for (int i = 0; i < cases.size(); i++) {
            Expression test = cases.get(i).test();
            scope.budget().scan(value);
            if (test == null) {
                fallback = i;
            } else if (Comparison.equal(value, test.evaluate(scope))) {
                return i;
            }
        }
        return fallback;
    }

    private static boolean ends(Step.@Nullable Jump jump) {
        return jump != null && !(jump instanceof Step.Leave leave && leave.resumes() && leave.levels() == 1);
    }

    /** What is left of a jump once it has ended one loop. */
    private static Step.@Nullable Jump outward(Step.@Nullable Jump jump) {
        if (jump instanceof Step.Leave leave) {
            return leave.levels() == 1 ? null : new Step.Leave(leave.levels() - 1, leave.resumes());
        }
        return jump;
    }
}

package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.Budget;
import dev.solstice.value.Cell;
import dev.solstice.value.Numbers;
import dev.solstice.value.Slot;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** The expressions and statements that change variables. */
public final class Assignments {
    private Assignments() {}

    public static Expression assign(Expression.Target target, Expression value) {
        if (target instanceof Local variable && value instanceof Concatenation chain) {
            Expression rest = chain.after(variable);
            if (rest != null) {
                return new SelfConcatenation(variable, rest, replace(target, value));
            }
        }
        return replace(target, value);
    }

    private static Expression replace(Expression.Target target, Expression value) {
        return scope -> {
            if (target instanceof Element element) {
                // The key is worked out before the value, as in $a[$i++] = $i.
                Slot slot = element.slot(scope);
                Object result = value.evaluate(scope);
                slot.set(result);
                return result;
            }
            Object result = value.evaluate(scope);
            target.assign(scope, result);
            return result;
        };
    }

    /** {@code place .= value}. As a statement it does not read the result, so a variable need not join its text yet. */
    record Append(Expression.Place place, Expression value) implements Expression {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return scope.budget().hold(append(scope).get());
        }

        @Override
        public void perform(Scope scope) {
            append(scope);
        }

        private Slot append(Scope scope) {
            String more = Values.toText(value.evaluate(scope));
            Slot slot = place.slot(scope);
            slot.append(more);
            return slot;
        }
    }

    /** {@code $variable = $variable . rest}. As a statement it appends, and otherwise it is the plain assignment. */
    private record SelfConcatenation(Local variable, Expression rest, Expression assignment) implements Expression {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return assignment.evaluate(scope);
        }

        @Override
        public void perform(Scope scope) {
            Cell cell = variable.findCell(scope);
            if (cell == null) {
                assignment.perform(scope);
            } else {
                cell.appendResultOf(() -> Values.toText(rest.evaluate(scope)));
            }
        }
    }

    /** {@code $variable = &place}. */
    public static Expression alias(Local variable, Expression.Place place) {
        return scope -> {
            Slot slot = scope.budget().charge(place.slot(scope), Budget.OBJECT_BYTES);
            if (slot.get() == null) {
                slot.set(null);
            }
            scope.bind(variable.name(scope), slot);
            return slot.get();
        };
    }

    /** {@code ++} and {@code --}. */
    public static Expression step(Expression.Place place, long by, boolean prefix) {
        return scope -> {
            Slot slot = place.slot(scope);
            Object before = slot.get();
            Object after = before instanceof String text && Numbers.parse(text) == null
                    ? (by > 0 ? scope.budget().charge(successor(text)) : text)
                    : before == null && by < 0 ? null : Arithmetic.add(before, by);
            slot.set(after);
            return prefix ? after : before;
        };
    }

    /** PHP counts with letters: after "Az" comes "Ba". */
    private static String successor(String text) {
        StringBuilder next = new StringBuilder(text);
        for (int at = text.length() - 1; at >= 0; at--) {
            int wrapped = "zZ9".indexOf(text.charAt(at));
            if (wrapped < 0) {
                next.setCharAt(at, (char) (text.charAt(at) + (Character.isLetterOrDigit(text.charAt(at)) ? 1 : 0)));
                return next.toString();
            }
            next.setCharAt(at, "aA0".charAt(wrapped));
        }
        return (text.isEmpty() || text.charAt(0) == '9' ? "1" : next.substring(0, 1)) + next;
    }

    public static void unset(Expression.Place place, Scope scope) {
        if (place instanceof Local variable) {
            scope.unset(variable.name(scope));
        } else {
            place.slot(scope).unset();
        }
    }
}

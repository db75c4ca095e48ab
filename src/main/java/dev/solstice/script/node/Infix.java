package dev.solstice.script.node;

import static java.util.Objects.requireNonNull;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.Budget;
import dev.solstice.value.Bytes;
import dev.solstice.value.Comparison;
import dev.solstice.value.PhpError;
import dev.solstice.value.Slot;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** PHP's binary operators. A higher precedence binds more tightly. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
public enum Infix {
    WORD_OR("or", 1),
    XOR("xor", 2, (a, b) -> Values.isTrue(a) ^ Values.isTrue(b)),
    WORD_AND("and", 3),
    COALESCE("??", 7),
    OR("||", 8),
    AND("&&", 9),
    BIT_OR("|", 10, (a, b) -> Arithmetic.integer(a) | Arithmetic.integer(b)),
    BIT_XOR("^", 11, (a, b) -> Arithmetic.integer(a) ^ Arithmetic.integer(b)),
    BIT_AND("&", 12, (a, b) -> Arithmetic.integer(a) & Arithmetic.integer(b)),
    EQUAL("==", 13, Comparison::equal),
    NOT_EQUAL("!=", 13, (a, b) -> !Comparison.equal(a, b)),
    UNEQUAL("<>", 13, (a, b) -> !Comparison.equal(a, b)),
    IDENTICAL("===", 13, Comparison::identical),
    NOT_IDENTICAL("!==", 13, (a, b) -> !Comparison.identical(a, b)),
    SPACESHIP("<=>", 13, (a, b) -> (long) Comparison.compare(a, b)),
    LESS("<", 14, (a, b) -> Comparison.compare(a, b) < 0),
    AT_MOST("<=", 14, (a, b) -> Comparison.compare(a, b) <= 0),
    GREATER(">", 14, (a, b) -> Comparison.compare(b, a) < 0),
    AT_LEAST(">=", 14, (a, b) -> Comparison.compare(b, a) <= 0),
    CONCAT(".", 15, (a, b) -> Bytes.concat(Values.toText(a), Values.toText(b))),
    SHIFT_LEFT("<<", 16, (a, b) -> distance(b) < Long.SIZE ? Arithmetic.integer(a) << distance(b) : 0L),
    SHIFT_RIGHT(">>", 16, (a, b) -> Arithmetic.integer(a) >> Math.min(Long.SIZE - 1, distance(b))),
    ADD("+", 17, Arithmetic::add),
    SUBTRACT("-", 17, Arithmetic::subtract),
    MULTIPLY("*", 18, Arithmetic::multiply),
    DIVIDE("/", 18, Arithmetic::divide),
    MODULO("%", 18, Arithmetic::modulo),
    POWER("**", 22, Arithmetic::power);

    public static final int ASSIGNMENT = 5;
    public static final int TERNARY = 6;
    public static final int NOT = 19;
    public static final int INSTANCE_OF = 20;
    public static final int UNARY = 21;

    private static final Map<String, Infix> BY_SPELLING =
            Arrays.stream(values()).collect(Collectors.toMap(operator -> operator.spelling, operator -> operator));

    @FunctionalInterface
    private interface Operation {
        Object apply(@Nullable Object left, @Nullable Object right);
    }

    private final String spelling;
    private final int precedence;
    /** Null for an operator that may leave its right side unevaluated. */
    private final @Nullable Operation operation;

    Infix(String spelling, int precedence) {
        this(spelling, precedence, null);
    }

    Infix(String spelling, int precedence, @Nullable Operation operation) {
        this.spelling = spelling;
        this.precedence = precedence;
        this.operation = operation;
    }

    public static @Nullable Infix find(String spelling) {
        return BY_SPELLING.get(Texts.lower(spelling));
    }

    public int precedence() {
        return precedence;
    }

    public int rightPrecedence() {
        return this == POWER || this == COALESCE ? precedence : precedence + 1;
    }

    public Expression join(Expression left, Expression right) {
        return switch (this) {
            case OR, WORD_OR -> scope -> Values.isTrue(left.evaluate(scope)) || Values.isTrue(right.evaluate(scope));
            case AND, WORD_AND -> scope -> Values.isTrue(left.evaluate(scope)) && Values.isTrue(right.evaluate(scope));
            case COALESCE ->
                scope -> {
                    Object value = left.probe(scope);
                    return value != null ? value : right.evaluate(scope);
                };
            case CONCAT -> new Concatenation(left, right);
            default -> scope -> evaluate(left, right, scope);
        };
    }

    Object evaluate(Expression left, Expression right, Scope scope) {
        return scope.budget().charge(apply(left.evaluate(scope), right.evaluate(scope), scope.budget()));
    }

    /** The operator's form with {@code =} after it. */
    public Expression assign(Expression.Place place, Expression right) {
        if (this == COALESCE) {
            return join(place, Assignments.assign(place, right));
        }
        if (this == CONCAT) {
            return new Assignments.Append(place, right);
        }
        return scope -> {
            Object operand = right.evaluate(scope);
            Slot slot = place.slot(scope);
            Object result = scope.budget().charge(apply(slot.get(), operand, scope.budget()));
            slot.set(result);
            return result;
        };
    }

    private Object apply(@Nullable Object left, @Nullable Object right, Budget budget) {
        budget.scan(left);
        budget.scan(right);
        return requireNonNull(operation).apply(left, right);
    }

    private static long distance(@Nullable Object value) {
        long bits = Arithmetic.integer(value);
        if (bits < 0) {
            throw new PhpError("ArithmeticError", "cannot shift by a negative number");
        }
        return bits;
    }
}

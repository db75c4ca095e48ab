package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Comparison;
import dev.solstice.value.Markup;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Pcre;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Twig's binary operators, with their precedence. */
public enum Operator {
    OR("or", 10, (left, right) -> frame -> Values.isTrue(left.evaluate(frame)) || Values.isTrue(right.evaluate(frame))),
    AND(
            "and",
            15,
            (left, right) -> frame -> Values.isTrue(left.evaluate(frame)) && Values.isTrue(right.evaluate(frame))),
    BIT_OR("b-or", 16, eager((a, b, budget) -> Arithmetic.integer(a) | Arithmetic.integer(b))),
    BIT_XOR("b-xor", 17, eager((a, b, budget) -> Arithmetic.integer(a) ^ Arithmetic.integer(b))),
    BIT_AND("b-and", 18, eager((a, b, budget) -> Arithmetic.integer(a) & Arithmetic.integer(b))),
    EQUAL("==", 20, eager((a, b, budget) -> Comparison.equal(a, b))),
    NOT_EQUAL("!=", 20, eager((a, b, budget) -> !Comparison.equal(a, b))),
    SPACESHIP("<=>", 20, eager((a, b, budget) -> (long) Comparison.compare(a, b))),
    LESS("<", 20, eager((a, b, budget) -> Comparison.compare(a, b) < 0)),
    AT_MOST("<=", 20, eager((a, b, budget) -> Comparison.compare(a, b) <= 0)),
    GREATER(">", 20, eager((a, b, budget) -> Comparison.compare(b, a) < 0)),
    AT_LEAST(">=", 20, eager((a, b, budget) -> Comparison.compare(b, a) <= 0)),
    IN("in", 20, eager(Operator::isIn)),
    NOT_IN("not in", 20, eager((a, b, budget) -> !isIn(a, b, budget))),
    MATCHES(
            "matches",
            20,
            eager((a, b, budget) -> Pcre.delimited(Values.toText(b)).test(Values.toText(a), budget) ? 1L : 0L)),
    STARTS_WITH(
            "starts with",
            20,
            eager((a, b, budget) -> a instanceof String text && b instanceof String part && text.startsWith(part))),
    ENDS_WITH(
            "ends with",
            20,
            eager((a, b, budget) -> a instanceof String text && b instanceof String part && text.endsWith(part))),
    HAS_SOME("has some", 20, eager((a, b, budget) -> results(a, b).anyMatch(Values::isTrue))),
    HAS_EVERY("has every", 20, eager((a, b, budget) -> results(a, b).allMatch(Values::isTrue))),
    RANGE("..", 25, eager((a, b, budget) -> ArrayOps.range(a, b, 1L, budget))),
    ADD("+", 30, eager((a, b, budget) -> Arithmetic.add(a, b))),
    SUBTRACT("-", 30, eager((a, b, budget) -> Arithmetic.subtract(a, b))),
    CONCAT("~", 40, Concatenation::new),
    MULTIPLY("*", 60, eager((a, b, budget) -> Arithmetic.multiply(a, b))),
    DIVIDE("/", 60, eager((a, b, budget) -> Arithmetic.divide(a, b))),
    FLOOR_DIVIDE(
            "//",
            60,
            eager((a, b, budget) ->
                    Values.toLong(Math.floor(Arithmetic.divide(a, b).doubleValue())))),
    MODULO("%", 60, eager((a, b, budget) -> Arithmetic.modulo(a, b))),
    POWER("**", 200, eager((a, b, budget) -> Arithmetic.power(a, b))),
    COALESCE("??", 300, Choice.Coalesce::new);

    @FunctionalInterface
    private interface Operation {
        Object apply(@Nullable Object left, @Nullable Object right, Budget budget);
    }

    private final String spelling;
    private final int precedence;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final BinaryOperator<Expr> compiler;

    Operator(String spelling, int precedence, BinaryOperator<Expr> compiler) {
        this.spelling = spelling;
        this.precedence = precedence;
        this.compiler = compiler;
    }

    public String spelling() {
        return spelling;
    }

    public int precedence() {
        return precedence;
    }

    /** The least precedence of an operator inside the right operand. Only {@code **} and {@code ??} group to the right. */
    public int rightPrecedence() {
        return this == POWER || this == COALESCE ? precedence : precedence + 1;
    }

    public Expr apply(Expr left, Expr right) {
        // Twig leaves this to PHP, where -2 ** 2 is -4.
        return this == POWER && left instanceof Signed signed
                ? new Signed(signed.sign(), apply(signed.operand(), right))
                : compiler.apply(left, right);
    }

    private static BinaryOperator<Expr> eager(Operation operation) {
        return (left, right) -> frame -> {
            Object a = left.evaluate(frame);
            Object b = right.evaluate(frame);
            Budget budget = frame.budget();
            budget.scan(a);
            budget.scan(b);
            return budget.charge(operation.apply(a, b, budget));
        };
    }

    private static boolean isIn(@Nullable Object needle, @Nullable Object haystack, Budget budget) {
        if (Values.isText(haystack)) {
            boolean searchable = Values.isText(needle) || needle instanceof Number;
            return searchable && Texts.indexOf(Values.toText(haystack), Values.toText(needle), 0, budget) >= 0;
        }
        PhpArray items = Values.items(haystack);
        Object wanted = needle instanceof Markup markup ? markup.text() : needle;
        return items != null && ArrayOps.search(items, wanted, false, budget) != null;
    }

    private static Stream<@Nullable Object> results(@Nullable Object array, @Nullable Object test) {
        PhpArray items = Values.items(array);
        if (items == null || !(test instanceof PhpClosure closure)) {
            throw new PhpError(
                    "\"has some\" and \"has every\" need an array on the left and an arrow function on the right");
        }
        return items.stream().map(entry -> closure.invoke(entry.value(), entry.key()));
    }
}

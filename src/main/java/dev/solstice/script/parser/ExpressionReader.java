package dev.solstice.script.parser;

import static java.util.Objects.requireNonNull;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.ArrayValue;
import dev.solstice.script.node.Assignments;
import dev.solstice.script.node.ClassRef;
import dev.solstice.script.node.Infix;
import dev.solstice.script.node.Local;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Types;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads operators, by precedence climbing. Their operands come from {@link PrimaryReader}. */
final class ExpressionReader {
    private static final Set<String> COMPOUND =
            Set.of("+=", "-=", "*=", "/=", "%=", "**=", ".=", "??=", "&=", "|=", "^=", "<<=", ">>=");

    private final Unit unit;

    ExpressionReader(Unit unit) {
        this.unit = unit;
    }

    Expression expression() {
        return expression(0);
    }

    /** Takes the operators that bind at least as tightly as {@code minimum}. */
    Expression expression(int minimum) {
        return unit.tokens.nested(() -> {
            Expression left = prefixed();
            for (Expression longer = extend(left, minimum); longer != null; longer = extend(left, minimum)) {
                left = longer;
            }
            return left;
        });
    }

    private @Nullable Expression extend(Expression left, int minimum) {
        PhpTokens tokens = unit.tokens;
        if (minimum <= Infix.TERNARY && tokens.accept("?")) {
            return ternary(left);
        }
        if (minimum <= Infix.INSTANCE_OF && tokens.accept("instanceof")) {
            ClassRef type = unit.classes.reference();
            return scope -> type.isClassOf(left.evaluate(scope), scope);
        }
        Infix operator = Infix.find(tokens.peek().text());
        if (operator == null
                || operator.precedence() < minimum
                || !tokens.accept(tokens.peek().text())) {
            return null;
        }
        return operator.join(left, expression(operator.rightPrecedence()));
    }

    private Expression ternary(Expression condition) {
        Expression then = unit.tokens.at(":") ? null : expression(Infix.ASSIGNMENT);
        unit.tokens.expect(":");
        Expression otherwise = expression(Infix.TERNARY + 1);
        return scope -> {
            Object value = condition.evaluate(scope);
            return !Values.isTrue(value) ? otherwise.evaluate(scope) : then == null ? value : then.evaluate(scope);
        };
    }

    private Expression prefixed() {
        PhpTokens tokens = unit.tokens;
        if (tokens.at(PhpToken.Kind.CAST)) {
            String type = tokens.next().text();
            Expression operand = expression(Infix.UNARY);
            return scope -> scope.budget().charge(Types.cast(operand.evaluate(scope), type));
        }
        if (!tokens.at("!", "-", "+", "~", "@", "++", "--", "clone", "print", "throw")) {
            return assigned(unit.primaries.chain());
        }
        String operator = Texts.lower(tokens.next().text());
        Expression operand = expression(
                switch (operator) {
                    case "!" -> Infix.NOT;
                    case "print", "throw" -> Infix.ASSIGNMENT;
                    case "++", "--", "clone" -> Integer.MAX_VALUE;
                    default -> Infix.UNARY;
                });
        return switch (operator) {
            case "!" -> scope -> !Values.isTrue(operand.evaluate(scope));
            case "-" -> scope -> Arithmetic.negate(operand.evaluate(scope));
            case "+" -> scope -> Arithmetic.operand(operand.evaluate(scope));
            case "~" -> scope -> ~Arithmetic.integer(operand.evaluate(scope));
            case "@" -> operand::probe;
            case "++", "--" -> Assignments.step(place(operand), operator.equals("++") ? 1 : -1, true);
            case "clone" -> scope -> scope.budget().charge(copy(operand.evaluate(scope)));
            case "print" ->
                scope -> {
                    scope.execution().echo().write(Values.toText(operand.evaluate(scope)));
                    return 1L;
                };
            default ->
                scope -> {
                    throw operand.evaluate(scope) instanceof PhpError error
                            ? error
                            : new PhpError("Error", "only an exception can be thrown");
                };
        };
    }

    private static Object copy(@Nullable Object value) {
        if (value instanceof PhpObject object) {
            return object.copy();
        }
        throw new PhpError("Error", "only an object can be cloned");
    }

    /** An assignment binds to the operand before it whatever came earlier, as in {@code !$a = f()}. */
    private Expression assigned(Expression operand) {
        PhpTokens tokens = unit.tokens;
        Location location = unit.location();
        if (tokens.at("++", "--")) {
            return Assignments.step(place(operand), tokens.next().is("++") ? 1 : -1, false);
        }
        if (tokens.at(PhpToken.Kind.SYMBOL) && COMPOUND.contains(tokens.peek().text())) {
            Expression.Place place = place(operand);
            String spelling = tokens.next().text();
            return requireNonNull(Infix.find(spelling.substring(0, spelling.length() - 1)))
                    .assign(place, expression(Infix.ASSIGNMENT));
        }
        if (!tokens.at("=")) {
            return operand;
        }
        Expression.Target target = target(operand);
        tokens.next();
        boolean byReference = tokens.accept("&");
        Expression value = expression(Infix.ASSIGNMENT);
        if (!byReference || !(value instanceof Expression.Place place)) {
            return Assignments.assign(target, value);
        }
        return target instanceof Local variable
                ? Assignments.alias(variable, place)
                : unit.unsupported(location, "keeping a reference in an array or a property");
    }

    Expression.Place place(Expression expression) {
        if (expression instanceof Expression.Place place) {
            return place;
        }
        throw unit.tokens.error("only a variable, an element or a property can be changed");
    }

    Expression.Target target(Expression expression) {
        return expression instanceof ArrayValue list ? list : place(expression);
    }
}

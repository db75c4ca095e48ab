package dev.solstice.value;

import java.math.BigInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** PHP's arithmetic: integers stay integers until they overflow or a division leaves a remainder. */
public final class Arithmetic {
    private Arithmetic() {}

    public static Object add(@Nullable Object left, @Nullable Object right) {
        if (left instanceof PhpArray first && right instanceof PhpArray second) {
            return first.withAll(second.filter(entry -> !first.containsKey(entry.key())));
        }
        return apply(operand(left), operand(right), Math::addExact, Double::sum);
    }

    public static Number subtract(@Nullable Object left, @Nullable Object right) {
        return apply(operand(left), operand(right), Math::subtractExact, (a, b) -> a - b);
    }

    public static Number multiply(@Nullable Object left, @Nullable Object right) {
        return apply(operand(left), operand(right), Math::multiplyExact, (a, b) -> a * b);
    }

    public static Number divide(@Nullable Object left, @Nullable Object right) {
        Number dividend = operand(left);
        Number divisor = operand(right);
        if (divisor.doubleValue() == 0) {
            throw new PhpError("DivisionByZeroError", "division by zero");
        }
        if (dividend instanceof Long a
                && divisor instanceof Long b
                && a % b == 0
                && !(a == Long.MIN_VALUE && b == -1)) {
            return a / b;
        }
        return dividend.doubleValue() / divisor.doubleValue();
    }

    public static long modulo(@Nullable Object left, @Nullable Object right) {
        long dividend = integer(left);
        long divisor = integer(right);
        if (divisor == 0) {
            throw new PhpError("DivisionByZeroError", "modulo by zero");
        }
        return dividend % divisor;
    }

    public static Number power(@Nullable Object left, @Nullable Object right) {
        Number base = operand(left);
        Number exponent = operand(right);
        double real = Math.pow(base.doubleValue(), exponent.doubleValue());
        if (base instanceof Long whole && exponent instanceof Long times && times >= 0 && Math.abs(real) < 0x1p63) {
            // Only 0, 1 and -1 stay in range past the 63rd power, and for those the double is exact.
            return times < Long.SIZE
                    ? BigInteger.valueOf(whole).pow(times.intValue()).longValue()
                    : (long) real;
        }
        return real;
    }

    public static Number negate(@Nullable Object value) {
        return multiply(value, -1L);
    }

    public static Number abs(Number value) {
        return value instanceof Double real ? (Number) Math.abs(real) : value.longValue() < 0 ? negate(value) : value;
    }

    /** An operand of {@code %} or a bitwise operator. */
    public static long integer(@Nullable Object value) {
        return Values.toLong(operand(value));
    }

    public static Number operand(@Nullable Object value) {
        Number number = Numbers.coerce(value);
        if (number == null) {
            String what = Values.isText(value)
                    ? "the text \"" + Texts.abbreviate(Values.toText(value)) + "\""
                    : Values.typeName(value);
            throw new PhpError("TypeError", "cannot calculate with " + what);
        }
        return number;
    }

    private static Number apply(Number left, Number right, LongBinaryOperator exact, DoubleBinaryOperator real) {
        if (left instanceof Long a && right instanceof Long b) {
            try {
                return exact.applyAsLong(a, b);
            } catch (ArithmeticException overflow) {
                return real.applyAsDouble(a.doubleValue(), b.doubleValue());
            }
        }
        return real.applyAsDouble(left.doubleValue(), right.doubleValue());
    }
}

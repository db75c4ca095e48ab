package dev.solstice.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** PHP's conversions between types. */
public final class Values {
    private Values() {}

    public static boolean isTrue(@Nullable Object value) {
        if (value instanceof Boolean bool) {
            return bool;
        }
        if (value instanceof String text) {
            return !text.isEmpty() && !text.equals("0");
        }
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        return value instanceof PhpArray array ? !array.isEmpty() : value != null;
    }

    /** PHP's {@code (string)}. */
    public static String toText(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value == null) {
            return "";
        }
        if (value instanceof Markup || value instanceof Long) {
            return value.toString();
        }
        if (value instanceof Boolean bool) {
            return bool ? "1" : "";
        }
        if (value instanceof Double number) {
            return Floats.toText(number);
        }
        if (value instanceof PhpArray) {
            return "Array";
        }
        String text = value instanceof PhpObject object ? object.text() : null;
        if (text == null) {
            throw new PhpError(typeName(value) + " cannot be converted to a string");
        }
        return text;
    }

    /** PHP's {@code (int)}. */
    public static long toLong(@Nullable Object value) {
        Number number = toNumber(value);
        if (value instanceof Double real && !(Math.abs(real) < 0x1p63)) {
            // A float that does not fit wraps around.
            return Double.isFinite(real) ? new BigDecimal(real).toBigInteger().longValue() : 0;
        }
        return number.longValue();
    }

    /** PHP's {@code (float)}. */
    public static double toDouble(@Nullable Object value) {
        return toNumber(value).doubleValue();
    }

    private static Number toNumber(@Nullable Object value) {
        Number number = Numbers.coerce(value);
        if (number != null) {
            return number;
        }
        return isText(value) || !isTrue(value) ? 0L : 1L;
    }

    public static boolean isText(@Nullable Object value) {
        return value instanceof String || value instanceof Markup;
    }

    /** The entries that a loop over the value visits, or null if it is not iterable. */
    public static @Nullable PhpArray items(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array;
        }
        return value instanceof PhpObject object ? object.items() : null;
    }

    /** Anything iterable as it is, null as an empty list, and any other value as a list of one. */
    public static PhpArray wrap(@Nullable Object value) {
        PhpArray items = items(value);
        if (items != null) {
            return items;
        }
        return value == null ? PhpArray.EMPTY : PhpArray.list(value);
    }

    public static String typeName(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        if (value instanceof Boolean) {
            return "bool";
        }
        if (value instanceof Number) {
            return value instanceof Long ? "int" : "float";
        }
        if (isText(value)) {
            return "string";
        }
        if (value instanceof PhpArray) {
            return "array";
        }
        return value instanceof PhpObject object ? object.className() : "Closure";
    }

    /** Laravel's {@code blank}: null, white space, or nothing to count. */
    public static boolean isBlank(@Nullable Object value) {
        PhpArray items = items(value);
        return value == null
                || (items != null
                        ? items.isEmpty()
                        : isText(value) && Texts.trim(value.toString()).isEmpty());
    }
}

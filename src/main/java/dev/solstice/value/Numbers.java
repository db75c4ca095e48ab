package dev.solstice.value;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's numeric strings. A result is a {@code Long} or a {@code Double}. */
public final class Numbers {
    private static final Pattern LEADING =
            Pattern.compile("\\s*+([+-]?+(?:\\d++(\\.\\d*+)?+|(\\.\\d++))([eE][+-]?+\\d++)?+)\\s*+");
    private static final int DIGITS_THAT_ALWAYS_FIT = 18;

    private Numbers() {}

    /** The number that all of the text spells, give or take white space. */
    public static @Nullable Number parse(String text) {
        if (text.isEmpty() || text.charAt(0) > '9') {
            return null;
        }
        Matcher number = LEADING.matcher(text);
        return number.matches() ? convert(number) : null;
    }

    /** A number as it is, or the number that a string spells, like PHP's {@code is_numeric}. */
    public static @Nullable Number numeric(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        return Values.isText(value) ? parse(Values.toText(value)) : null;
    }

    /** The value as an operand: null and booleans count, and so does a string that only starts with a number. */
    public static @Nullable Number coerce(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        if (value == null || value instanceof Boolean) {
            return Values.isTrue(value) ? 1L : 0L;
        }
        if (!Values.isText(value)) {
            return null;
        }
        Matcher number = LEADING.matcher(value.toString());
        return number.lookingAt() ? convert(number) : null;
    }

    private static Number convert(Matcher number) {
        String digits = number.group(1);
        boolean whole = number.group(2) == null && number.group(3) == null && number.group(4) == null;
        if (whole && digits.length() <= DIGITS_THAT_ALWAYS_FIT) {
            return Long.parseLong(digits);
        }
        double real = Double.parseDouble(digits);
        if (whole && Math.abs(real) <= 0x1p63 && digits.length() < 64) {
            BigInteger exact = new BigInteger(digits);
            if (exact.bitLength() < Long.SIZE) {
                return exact.longValue();
            }
        }
        return real;
    }
}

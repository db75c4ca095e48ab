package dev.solstice.template;

import dev.solstice.value.Texts;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an unquoted scalar means. There is no yes and no, no base 60, and a number with a leading zero is text. */
final class YamlScalars {
    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9][0-9_]*+");
    private static final Pattern HEXADECIMAL = Pattern.compile("0x_*+[0-9a-fA-F][0-9a-fA-F_]*+");
    private static final Pattern OCTAL = Pattern.compile("[-+]?0o_*+[0-7][0-7_]*+");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(?:(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?|[0-9][0-9_]*+\\.[0-9_]++)");

    /** Anything longer is text, which keeps the cost of a huge number small. */
    private static final int LONGEST_NUMBER = 400;

    private YamlScalars() {}

    static @Nullable Object evaluate(String text) {
        if (text.length() > LONGEST_NUMBER) {
            return text;
        }
        return switch (Texts.lower(text)) {
            case "", "~", "null" -> null;
            case "true" -> true;
            case "false" -> false;
            case ".inf" -> Double.POSITIVE_INFINITY;
            case "-.inf" -> Double.NEGATIVE_INFINITY;
            default -> numberOrText(text);
        };
    }

    private static Object numberOrText(String text) {
        String digits = text.replace("_", "");
        if (INTEGER.matcher(text).matches()) {
            BigInteger number = new BigInteger(digits);
            boolean exact = number.bitLength() < Long.SIZE && number.toString().equals(digits);
            return exact || digits.startsWith("+") ? narrowed(number) : digits;
        }
        if (HEXADECIMAL.matcher(text).matches()) {
            return narrowed(new BigInteger(digits.replace("0x", ""), 16));
        }
        if (OCTAL.matcher(text).matches()) {
            return narrowed(new BigInteger(digits.replace("0o", ""), 8));
        }
        return DECIMAL.matcher(text).matches() ? Double.valueOf(digits) : text;
    }

    private static Object narrowed(BigInteger number) {
        if (number.bitLength() < Long.SIZE) {
            return number.longValue();
        }
        return number.doubleValue();
    }
}

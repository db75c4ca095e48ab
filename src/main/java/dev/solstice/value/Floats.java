package dev.solstice.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** How PHP prints and rounds floating-point numbers. */
public final class Floats {
    private static final int PRINTED_DIGITS = 14;
    private static final int RELIABLE_DIGITS = 15;
    private static final int EXACT_DIGITS = 17;
    private static final int MAX_PLACES = 400;

    private Floats() {}

    /** As {@code echo} prints it: 14 significant digits. */
    public static String toText(double value) {
        return general(value, PRINTED_DIGITS);
    }

    /** At most {@code digits} significant digits, with an exponent only for very large and very small numbers. */
    public static String general(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return special(value);
        }
        return spell(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)), digits);
    }

    /** The fewest digits that read back as the same number, as in JSON. */
    public static String shortest(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return special(value);
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = RELIABLE_DIGITS; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (digits == EXACT_DIGITS || rounded.doubleValue() == value) {
                return spell(rounded, EXACT_DIGITS);
            }
        }
    }

    private static String special(double value) {
        if (Double.isNaN(value)) {
            return "NAN";
        }
        return (Math.copySign(1, value) < 0 ? "-" : "") + (value == 0 ? "0" : "INF");
    }

    private static String spell(BigDecimal rounded, int digitsBeforeExponent) {
        BigDecimal number = rounded.stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= -4 && exponent < digitsBeforeExponent) {
            return number.toPlainString();
        }
        String mantissa = number.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return mantissa + (mantissa.contains(".") ? "" : ".0") + (exponent < 0 ? "E-" : "E+") + Math.abs(exponent);
    }

    /** Rounds half away from zero, going by the digits people wrote: 1.955 rounds up, though its double lies below. */
    public static double round(double value, int places) {
        return Double.isFinite(value) ? Math.copySign(decimal(value, places).doubleValue(), value) : value;
    }

    private static BigDecimal decimal(double value, int places) {
        int scale = Math.max(-MAX_PLACES, Math.min(MAX_PLACES, places));
        BigDecimal exact = new BigDecimal(value);
        BigDecimal written = exact.round(new MathContext(RELIABLE_DIGITS, RoundingMode.HALF_UP));
        return (written.scale() > scale ? written : exact).setScale(scale, RoundingMode.HALF_UP);
    }

    /** PHP's {@code number_format}. */
    public static String format(double value, int places, String point, String separator) {
        if (!Double.isFinite(value)) {
            return special(value).toLowerCase(Locale.ROOT);
        }
        BigDecimal rounded = decimal(value, Math.max(0, places));
        String digits = rounded.abs().toPlainString();
        int whole = digits.contains(".") ? digits.indexOf('.') : digits.length();
        StringBuilder text = new StringBuilder(rounded.signum() < 0 ? "-" : "");
        for (int i = 0; i < whole; i++) {
            if (i > 0 && (whole - i) % 3 == 0) {
                text.append(separator);
            }
            text.append(digits.charAt(i));
        }
        if (whole < digits.length()) {
            text.append(point).append(digits, whole + 1, digits.length());
        }
        return text.toString();
    }
}

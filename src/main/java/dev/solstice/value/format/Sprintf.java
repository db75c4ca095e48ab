package dev.solstice.value.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Budget;
import dev.solstice.value.Floats;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code sprintf}. */
public final class Sprintf {
    private static final Pattern DIRECTIVE = Pattern.compile(
            "%(?:(?<argument>\\d{1,9})\\$)?(?<flags>(?:[-+ 0]|'.){0,16})(?<width>\\d{1,9})?(?:\\.(?<precision>\\d{0,9}))?l?(?<type>.?)",
            Pattern.DOTALL);
    private static final int DEFAULT_PRECISION = 6;
    private static final int MAX_PRECISION = 53;

    private Sprintf() {}

    public static String format(String format, PhpArray arguments, Budget budget) {
        StringBuilder result = new StringBuilder();
        Matcher directive = DIRECTIVE.matcher(format);
        int next = 0;
        while (directive.find()) {
            directive.appendReplacement(result, "");
            if (directive.group().equals("%%")) {
                result.append('%');
                continue;
            }
            String argument = directive.group("argument");
            int index = argument == null ? next++ : Integer.parseInt(argument) - 1;
            if (index < 0 || index >= arguments.size()) {
                throw new PhpError("the format \"" + Texts.abbreviate(format) + "\" needs more arguments than the "
                        + arguments.size() + " given");
            }
            result.append(Directive.of(directive).print(arguments.valueAt(index), budget));
            budget.expect(result.length(), 1);
        }
        return directive.appendTail(result).toString();
    }

    /** A precision of -1 means that none was given. */
    private record Directive(String type, boolean left, boolean plus, char padding, int width, int precision) {
        static Directive of(Matcher match) {
            boolean left = false;
            boolean plus = false;
            char padding = ' ';
            String flags = match.group("flags");
            for (int i = 0; i < flags.length(); i++) {
                switch (flags.charAt(i)) {
                    case '-' -> left = true;
                    case '+' -> plus = true;
                    case '\'' -> padding = flags.charAt(++i);
                    default -> padding = flags.charAt(i);
                }
            }
            String precision = match.group("precision");
            return new Directive(
                    match.group("type"),
                    left,
                    plus,
                    padding,
                    (int) Values.toLong(match.group("width")),
                    precision == null ? -1 : (int) Values.toLong(precision));
        }

        String print(@Nullable Object value, Budget budget) {
            String text = convert(value);
            boolean signed = "difFeEgG".contains(type);
            if (signed && plus && !text.startsWith("-")) {
                text = "+" + text;
            }
            char fill = left && padding == '0' && "diu".contains(type) ? ' ' : padding;
            String pad = Texts.repeat(String.valueOf(fill), width - text.getBytes(UTF_8).length, budget);
            if (left) {
                return text + pad;
            }
            int sign = signed && fill == '0' && (text.startsWith("-") || text.startsWith("+")) ? 1 : 0;
            return text.substring(0, sign) + pad + text.substring(sign);
        }

        private String convert(@Nullable Object value) {
            return switch (type) {
                case "s" -> precision < 0 ? Values.toText(value) : Texts.substring(Values.toText(value), 0, precision);
                case "d", "i" -> Long.toString(Values.toLong(value));
                case "u" -> Long.toUnsignedString(Values.toLong(value));
                case "b" -> Long.toBinaryString(Values.toLong(value));
                case "o" -> Long.toOctalString(Values.toLong(value));
                case "x" -> Long.toHexString(Values.toLong(value));
                case "X" -> Texts.upper(Long.toHexString(Values.toLong(value)));
                case "c" -> String.valueOf((char) (Values.toLong(value) & 0xFF));
                case "f", "F", "e", "E", "g", "G" -> real(Values.toDouble(value));
                default -> throw new PhpError("unknown format specifier \"%" + type + "\"");
            };
        }

        private String real(double value) {
            if (!Double.isFinite(value)) {
                return Floats.toText(value);
            }
            int digits = precision < 0 ? DEFAULT_PRECISION : Math.min(precision, MAX_PRECISION);
            String text = switch (Texts.lower(type)) {
                case "f" -> fixed(Math.abs(value), digits);
                case "e" -> scientific(Math.abs(value), digits);
                default -> Floats.general(Math.abs(value), Math.max(1, digits));
            };
            return (value < 0 ? "-" : "") + (Character.isLowerCase(type.charAt(0)) ? Texts.lower(text) : text);
        }

        private static String fixed(double value, int digits) {
            return new BigDecimal(value)
                    .setScale(digits, RoundingMode.HALF_EVEN)
                    .toPlainString();
        }

        private static String scientific(double value, int digits) {
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits + 1, RoundingMode.HALF_EVEN));
            int exponent = rounded.precision() - rounded.scale() - 1;
            String mantissa = rounded.movePointLeft(exponent)
                    .setScale(digits, RoundingMode.HALF_EVEN)
                    .toPlainString();
            return mantissa + (exponent < 0 ? "E-" : "E+") + Math.abs(exponent);
        }
    }
}

package dev.solstice.value.php;

import dev.solstice.value.Budget;
import dev.solstice.value.Bytes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code sscanf}. */
final class Sscanf {
    private static final Pattern DIRECTIVE = Pattern.compile(
            "%(?<skip>\\*)?(?<width>\\d{1,9})?[hlL]?(?:\\[(?<set>\\^?+]?+[^]]*+)]|(?<type>[^%]))|(?<space>\\s++)|%?(?<literal>.)",
            Pattern.DOTALL);
    private static final Pattern SPACE = Pattern.compile("\\s*+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d++");
    private static final Pattern OCTAL = Pattern.compile("[+-]?[0-7]++");
    private static final Pattern HEXADECIMAL = Pattern.compile("[+-]?(?:0[xX])?\\p{XDigit}++");
    private static final Pattern ANY_BASE = Pattern.compile("[+-]?(?:0[xX]\\p{XDigit}++|0[0-7]*+|\\d++)");
    private static final Pattern FLOAT = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("\\S++");
    private static final Pattern CHARACTER = Pattern.compile("\\S*+");

    private final String input;
    private int at;

    private Sscanf(String input) {
        this.input = input;
    }

    /** A value for each conversion of the format. From the first part that does not fit, they are null. */
    static PhpArray scan(String input, String format, Budget budget) {
        Sscanf scanner = new Sscanf(Bytes.raw(input));
        PhpArray.Builder values = PhpArray.builder();
        Matcher directive = DIRECTIVE.matcher(Bytes.raw(format));
        boolean fits = true;
        while (directive.find()) {
            budget.step();
            Object value = fits ? scanner.read(directive) : null;
            fits = value != null;
            if (directive.group("space") == null
                    && directive.group("literal") == null
                    && directive.group("skip") == null) {
                values.add(value);
            }
        }
        return values.build();
    }

    private @Nullable Object read(Matcher directive) {
        if (directive.group("space") != null) {
            return take(SPACE, 0);
        }
        if (directive.group("literal") != null) {
            return input.startsWith(directive.group("literal"), at++) ? "" : null;
        }
        int width = (int) Values.toLong(directive.group("width"));
        if (directive.group("set") != null) {
            return take(
                    Pattern.compile("[" + directive.group("set").replaceAll("[\\\\\\[\\]&]", "\\\\$0") + "]++"), width);
        }
        String type = directive.group("type");
        if (!type.equals("c") && !type.equals("n")) {
            take(SPACE, 0);
        }
        return switch (type) {
            case "d", "D", "u" -> integer(take(DECIMAL, width), 10);
            case "i" -> integer(take(ANY_BASE, width), 0);
            case "o" -> integer(take(OCTAL, width), 8);
            case "x", "X" -> integer(take(HEXADECIMAL, width), 16);
            case "f", "e", "E", "g" -> real(take(FLOAT, width));
            case "s" -> take(WORD, width);
            case "c" -> at < input.length() ? take(CHARACTER, Math.max(1, width)) : null;
            case "n" -> (long) at;
            default -> throw new PhpError("ValueError", "\"%" + type + "\" is not a conversion that sscanf supports");
        };
    }

    /** Reads what the pattern matches here, in at most {@code width} bytes unless that is 0. */
    private @Nullable String take(Pattern pattern, int width) {
        int end = width == 0 ? input.length() : Math.min(input.length(), at + width);
        Matcher match = pattern.matcher(input).region(at, end);
        if (!match.lookingAt()) {
            return null;
        }
        at = match.end();
        return Bytes.text(match.group());
    }

    private static @Nullable Long integer(@Nullable String digits, int base) {
        return digits == null ? null : TypeFunctions.parseInteger(digits, base);
    }

    private static @Nullable Double real(@Nullable String digits) {
        return digits == null ? null : Double.valueOf(digits);
    }
}

package dev.solstice.value;

import java.util.Comparator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The orders that PHP's sort flags choose. */
public final class Orders {
    private static final int NUMERIC = 1;
    private static final int STRING = 2;
    private static final int LOCALE_STRING = 5;
    private static final int NATURAL = 6;
    private static final int IGNORE_CASE = 8;
    private static final Pattern RUN = Pattern.compile("0*(\\d++)|\\S");

    private Orders() {}

    /** Compares what {@code part} takes from each entry. */
    public static Comparator<PhpArray.Entry> by(
            Function<PhpArray.Entry, @Nullable Object> part, int flags, Budget budget) {
        return (left, right) -> {
            Object a = part.apply(left);
            Object b = part.apply(right);
            budget.scan(a);
            return switch (flags & ~IGNORE_CASE) {
                case NUMERIC -> Comparison.compare(Values.toDouble(a), Values.toDouble(b));
                case STRING, LOCALE_STRING -> Texts.compare(text(a, flags), text(b, flags));
                case NATURAL -> natural(text(a, flags), text(b, flags));
                default -> Comparison.compare(a, b);
            };
        };
    }

    /** Asks a closure to compare what {@code part} takes from each entry. */
    public static Comparator<PhpArray.Entry> by(
            Function<PhpArray.Entry, @Nullable Object> part, PhpClosure comparison) {
        return (left, right) -> Long.signum(Values.toLong(comparison.invoke(part.apply(left), part.apply(right))));
    }

    /** As people sort: "img2" before "img10". */
    public static int natural(String left, String right) {
        Matcher a = RUN.matcher(left);
        Matcher b = RUN.matcher(right);
        while (a.find()) {
            if (!b.find()) {
                return 1;
            }
            boolean numbers = a.group(1) != null && b.group(1) != null;
            int longer =
                    numbers ? Integer.compare(a.group(1).length(), b.group(1).length()) : 0;
            int order = longer != 0 ? longer : Texts.compare(a.group(numbers ? 1 : 0), b.group(numbers ? 1 : 0));
            if (order != 0) {
                return order;
            }
        }
        return b.find() ? -1 : 0;
    }

    private static String text(@Nullable Object value, int flags) {
        return (flags & IGNORE_CASE) == 0 ? Values.toText(value) : Texts.lower(Values.toText(value));
    }
}

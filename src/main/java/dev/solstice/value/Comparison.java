package dev.solstice.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** PHP 8's comparison. */
public final class Comparison {
    /** An object that has an order among its own kind, such as a date. */
    public interface Ordered extends PhpObject {
        /** Like {@link Comparison#compare}. */
        int compareWith(PhpObject other);
    }

    private Comparison() {}

    /** PHP's {@code ==}. */
    public static boolean equal(@Nullable Object left, @Nullable Object right) {
        return compare(left, right) == 0;
    }

    /** PHP's {@code ===}. */
    public static boolean identical(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Double a && right instanceof Double b) {
            return a.doubleValue() == b.doubleValue();
        }
        return Objects.equals(left, right);
    }

    /** PHP's {@code <=>}: -1, 0 or 1. Values that have no order give 1 both ways round. */
    public static int compare(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Number a && right instanceof Number b) {
            return numbers(a, b);
        }
        if ((left == null && right instanceof String) || (left instanceof String && right == null)) {
            return Texts.compare(Values.toText(left), Values.toText(right));
        }
        if (left == null || right == null || left instanceof Boolean || right instanceof Boolean) {
            return Boolean.compare(Values.isTrue(left), Values.isTrue(right));
        }
        if (left instanceof PhpArray a) {
            return right instanceof PhpArray b ? arrays(a, b) : 1;
        }
        if (right instanceof PhpArray) {
            return -1;
        }
        if (left instanceof Ordered a && right instanceof PhpObject b) {
            return a.compareWith(b);
        }
        if (!isScalar(left) || !isScalar(right)) {
            return left.equals(right) ? 0 : isScalar(left) ? -1 : 1;
        }
        Number a = Numbers.numeric(left);
        Number b = a == null ? null : Numbers.numeric(right);
        return a != null && b != null ? numbers(a, b) : Texts.compare(Values.toText(left), Values.toText(right));
    }

    private static boolean isScalar(Object value) {
        return value instanceof Number
                || Values.isText(value)
                || (value instanceof PhpObject object && object.text() != null);
    }

    private static int numbers(Number left, Number right) {
        if (left instanceof Long a && right instanceof Long b) {
            return Long.compare(a, b);
        }
        double a = left.doubleValue();
        double b = right.doubleValue();
        return a == b ? 0 : a < b ? -1 : 1;
    }

    private static int arrays(PhpArray left, PhpArray right) {
        if (left.size() != right.size()) {
            return Integer.compare(left.size(), right.size());
        }
        for (PhpArray.Entry entry : left) {
            int order = right.containsKey(entry.key()) ? compare(entry.value(), right.get(entry.key())) : 1;
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}

package dev.solstice.twig.library;

import dev.solstice.twig.node.NamedConstant;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.Builtins;
import dev.solstice.value.Comparison;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Twig's tests, but for {@code defined}, which looks at an expression instead of its value. */
final class CoreTests {
    private CoreTests() {}

    static void addTo(Builtins tests) {
        tests.add("null(value)", call -> call.get(0) == null);
        tests.alias("none", tests, "null");
        tests.add("empty(value)", call -> isEmpty(call.get(0)));
        tests.add("even(value)", call -> Arithmetic.modulo(call.get(0), 2L) == 0);
        tests.add("odd(value)", call -> Arithmetic.modulo(call.get(0), 2L) != 0);
        tests.add("divisible by(value, divisor)", call -> Arithmetic.modulo(call.get(0), call.get(1)) == 0);
        tests.add("same as(value, other)", call -> Comparison.identical(call.get(0), call.get(1)));
        tests.add(
                "constant(value, name, object?)",
                call -> Comparison.identical(call.get(0), NamedConstant.read(call.string(1), call.get(2))));
        tests.add("iterable(value)", call -> Values.items(call.get(0)) != null);
        tests.add("sequence(value)", call -> isSequence(call.get(0)));
        tests.add(
                "mapping(value)",
                call -> (call.get(0) instanceof PhpArray || call.get(0) instanceof PhpObject)
                        && !isSequence(call.get(0)));
    }

    static boolean isEmpty(@Nullable Object value) {
        PhpArray items = Values.items(value);
        if (items != null) {
            return items.isEmpty();
        }
        if (value instanceof PhpObject object) {
            return Objects.equals(object.text(), "");
        }
        return value == null
                || value.equals(false)
                || (Values.isText(value) && value.toString().isEmpty());
    }

    private static boolean isSequence(@Nullable Object value) {
        PhpArray items = Values.items(value);
        return items != null && items.isList();
    }
}

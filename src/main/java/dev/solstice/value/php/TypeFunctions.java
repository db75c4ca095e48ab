package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Constants;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's functions that test and convert values. */
final class TypeFunctions {

    private TypeFunctions() {}

    static void addTo(Builtins functions) {
        Map.of(
                        "null", "null", "bool", "bool", "int", "int", "integer", "int", "float", "float", "string",
                        "string", "array", "array")
                .forEach((name, type) -> functions.add(
                        "is_" + name + "(value)",
                        call -> !isObject(call.get(0))
                                && Values.typeName(call.get(0)).equals(type)));
        functions.add("is_object(value)", call -> isObject(call.get(0)));
        functions.add("is_numeric(value)", call -> Numbers.numeric(call.get(0)) != null);
        functions.add(
                "is_scalar(value)",
                call -> call.has(0) && !isObject(call.get(0)) && !(call.get(0) instanceof PhpArray));
        functions.add(
                "is_iterable(value)", call -> Values.items(call.get(0)) != null && !(call.get(0) instanceof StdClass));
        functions.alias("is_countable", functions, "is_iterable");
        functions.add("intval(value, base?)", TypeFunctions::integer);
        functions.add("floatval(value)", call -> Values.toDouble(call.get(0)));
        functions.alias("doubleval", functions, "floatval");
        functions.alias("is_double", functions, "is_float");
        functions.add("boolval(value)", call -> Values.isTrue(call.get(0)));
        functions.add("strval(value)", call -> Values.toText(call.get(0)));
        functions.add("get_debug_type(value)", call -> Values.typeName(call.get(0)));
        functions.add(
                "gettype(value)",
                call -> isObject(call.get(0))
                        ? "object"
                        : Map.of("null", "NULL", "bool", "boolean", "int", "integer", "float", "double")
                                .getOrDefault(Values.typeName(call.get(0)), Values.typeName(call.get(0))));
        functions.add("get_class(object)", call -> Values.typeName(call.get(0)));
        functions.add(
                "get_object_vars(object)",
                call -> call.get(0) instanceof PhpObject object ? object.export() : call.array(0));
        functions.add(
                "method_exists(object_or_class, method)",
                call -> call.get(0) instanceof PhpObject object && object.method(call.string(1)) != null);
        functions.add(
                "property_exists(object_or_class, property)",
                call -> call.get(0) instanceof PhpObject object && object.hasProperty(call.string(1)));
        functions.add("defined(constant_name)", call -> Constants.exists(call.string(0)));
        functions.add("constant(name)", call -> Constants.get(call.string(0)));
        Map.of(
                        "digit", "Digit", "alpha", "Alpha", "alnum", "Alnum", "upper", "Upper", "lower", "Lower",
                        "space", "Space", "punct", "Punct", "xdigit", "XDigit")
                .forEach((name, characters) -> {
                    Pattern all = Pattern.compile("\\p{" + characters + "}++");
                    functions.add(
                            "ctype_" + name + "(text)",
                            call -> Values.isText(call.get(0))
                                    && all.matcher(call.string(0)).matches());
                });
    }

    private static boolean isObject(@Nullable Object value) {
        return value instanceof PhpObject || value instanceof PhpClosure;
    }

    private static long integer(Call call) {
        int base = call.coercedInteger(1, 10);
        return base == 10 || !Values.isText(call.get(0))
                ? Values.toLong(call.get(0))
                : parseInteger(call.string(0), base);
    }

    /** The number that a string starts with. With a base of 0, the string's prefix chooses one. */
    static long parseInteger(String string, int base) {
        String text = Texts.lower(string.stripLeading());
        String unsigned = text.replaceFirst("^[+-]", "");
        int radix = base == 0 ? radixOf(unsigned) : base;
        String digits = radixOf(unsigned) == radix ? unsigned.replaceFirst("^0[xbo]", "") : unsigned;
        int length = (int) digits.chars()
                .takeWhile(digit -> Character.digit(digit, radix) >= 0)
                .count();
        return (text.startsWith("-") ? -1 : 1) * MathFunctions.inBase(digits.substring(0, length), radix);
    }

    private static int radixOf(String digits) {
        if (digits.startsWith("0x")) {
            return 16;
        }
        if (digits.startsWith("0b")) {
            return 2;
        }
        return digits.startsWith("0") ? 8 : 10;
    }
}

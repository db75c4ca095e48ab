package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.Constants;
import dev.solstice.value.DotPath;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's functions that test and convert values. */
final class TypeFunctions {
    private static final int NULL_ON_FAILURE = 134_217_728;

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
        functions.add(
                "intval(value, base?)",
                call -> call.integer(1, 10) == 10
                        ? Values.toLong(call.get(0))
                        : MathFunctions.inBase(call.string(0), call.integer(1, 10)));
        functions.add("floatval(value)", call -> Values.toDouble(call.get(0)));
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
                "method_exists(object, method)",
                call -> call.get(0) instanceof PhpObject object && object.method(call.string(1)) != null);
        functions.add(
                "property_exists(object, property)",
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
        functions.add("filter_var(value, filter, options?)", TypeFunctions::filter);
    }

    private static boolean isObject(@Nullable Object value) {
        return value instanceof PhpObject || value instanceof PhpClosure;
    }

    private static @Nullable Object filter(Call call) {
        Object options = call.get(2);
        long flags = Values.toLong(options instanceof PhpArray ? DotPath.get(options, "flags", 0L) : options);
        Object failure = DotPath.get(options, "options.default", (flags & NULL_ON_FAILURE) == 0 ? false : null);
        if (call.get(0) instanceof PhpArray) {
            return failure;
        }
        String text = call.string(0);
        Number number = Numbers.parse(text);
        boolean inRange = Comparison.compare(number, DotPath.get(options, "options.min_range", number)) >= 0
                && Comparison.compare(number, DotPath.get(options, "options.max_range", number)) <= 0;
        return switch (call.integer(1, 0)) {
            case 257 -> Formats.isInteger(text) && inRange ? number : failure;
            case 258 -> Formats.truth(text) == null ? failure : Formats.truth(text);
            case 259 -> number != null && inRange ? (Object) number.doubleValue() : failure;
            case 273 -> Formats.isUrl(text) ? text : failure;
            case 274 -> Formats.isEmail(text) && text.lastIndexOf('.') > text.indexOf('@') ? text : failure;
            case 275 -> Formats.isIpv4(text) || Formats.isIpv6(text) ? text : failure;
            case 519 -> text.replaceAll("[^\\d+-]", "");
            default -> throw call.error("does not support this filter");
        };
    }
}

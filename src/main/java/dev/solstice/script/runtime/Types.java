package dev.solstice.script.runtime;

import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** PHP's casts, and the conversions that its type declarations make. */
public final class Types {
    private Types() {}

    public static Object cast(@Nullable Object value, String type) {
        return switch (Texts.lower(type)) {
            case "int", "integer" -> Values.toLong(value);
            case "float", "double" -> Values.toDouble(value);
            case "bool", "boolean" -> Values.isTrue(value);
            case "array" -> value instanceof PhpObject members ? members.export() : Values.wrap(value);
            case "object" ->
                value instanceof PhpObject object
                        ? object
                        : new StdClass(
                                value == null || value instanceof PhpArray
                                        ? Values.wrap(value)
                                        : PhpArray.EMPTY.with("scalar", value));
            default -> Values.toText(value);
        };
    }

    /** The declared type is a list of names with {@code |} between them. */
    static @Nullable Object coerce(@Nullable Object value, String declared, Supplier<String> what) {
        if (declared.isEmpty()) {
            return value;
        }
        List<String> types = List.of(Texts.lower(declared).split("\\|", -1));
        if (types.stream().anyMatch(type -> accepts(type, value))) {
            return value;
        }
        boolean scalar = value instanceof Number || value instanceof Boolean || Values.isText(value);
        Number number = value instanceof Boolean ? Numbers.coerce(value) : Numbers.numeric(value);
        if (number != null && types.contains("int") && (number instanceof Long || !types.contains("float"))) {
            return number.longValue();
        }
        if (number != null && types.contains("float")) {
            return number.doubleValue();
        }
        if (types.contains("string") && (scalar || (value instanceof PhpObject object && object.text() != null))) {
            return Values.toText(value);
        }
        if (scalar && types.contains("bool")) {
            return Values.isTrue(value);
        }
        throw new PhpError("TypeError", what.get() + " must be " + declared + ", not " + Values.typeName(value));
    }

    private static boolean accepts(String type, @Nullable Object value) {
        return switch (type) {
            case "mixed", "void", "never" -> true;
            case "callable" -> value instanceof PhpClosure || value instanceof String || value instanceof PhpArray;
            case "iterable" -> Values.items(value) != null;
            case "false", "true" -> Boolean.valueOf(type).equals(value);
            case "object", "self", "static" -> value instanceof PhpObject || value instanceof PhpClosure;
            default ->
                Values.typeName(value).equalsIgnoreCase(type)
                        || (value instanceof PhpObject object && object.isInstanceOf(type));
        };
    }
}

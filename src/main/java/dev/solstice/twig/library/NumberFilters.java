package dev.solstice.twig.library;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Floats;
import dev.solstice.value.Values;

/** Filters for numbers. */
final class NumberFilters {
    private NumberFilters() {}

    static void addTo(Builtins filters) {
        filters.add("abs(number)", call -> Arithmetic.abs(call.number(0)));
        filters.add("round(value, precision?, method?)", NumberFilters::round);
        filters.add(
                "number_format(number, decimal?, decimal_point?, thousand_sep?)",
                call -> Floats.format(
                        Values.toDouble(call.get(0)), call.integer(1, 0), call.string(2, "."), call.string(3, ",")));
    }

    private static double round(Call call) {
        double value = Values.toDouble(call.get(0));
        int precision = call.integer(1, 0);
        double scale = Math.pow(10, precision);
        return switch (call.string(2, "common")) {
            case "common" -> Floats.round(value, precision);
            case "ceil" -> Math.ceil(value * scale) / scale;
            case "floor" -> Math.floor(value * scale) / scale;
            default -> throw call.error("takes \"common\", \"ceil\" or \"floor\" as its method");
        };
    }
}

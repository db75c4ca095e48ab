package dev.solstice.value.php;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Floats;
import dev.solstice.value.MersenneTwister;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** PHP's functions for numbers. */
final class MathFunctions {

    private static final int HALF_UP = 1;
    private static final int HALF_DOWN = 2;
    private static final int HALF_ODD = 4;

    private MathFunctions() {}

    static void addTo(Builtins functions) {
        Map.<String, DoubleUnaryOperator>ofEntries(
                        Map.entry("ceil", Math::ceil),
                        Map.entry("floor", Math::floor),
                        Map.entry("sqrt", Math::sqrt),
                        Map.entry("exp", Math::exp),
                        Map.entry("log10", Math::log10),
                        Map.entry("sin", Math::sin),
                        Map.entry("cos", Math::cos),
                        Map.entry("tan", Math::tan),
                        Map.entry("asin", Math::asin),
                        Map.entry("acos", Math::acos),
                        Map.entry("atan", Math::atan),
                        Map.entry("deg2rad", degrees -> degrees / 180 * Math.PI),
                        Map.entry("rad2deg", radians -> radians / Math.PI * 180))
                .forEach((name, function) ->
                        functions.add(name + "(num)", call -> function.applyAsDouble(real(call, 0))));
        Map.<String, DoubleBinaryOperator>of(
                        "atan2(y, x)",
                        Math::atan2,
                        "hypot(x, y)",
                        Math::hypot,
                        "fmod(num1, num2)",
                        (a, b) -> a % b,
                        "fdiv(num1, num2)",
                        (a, b) -> a / b)
                .forEach((signature, function) ->
                        functions.add(signature, call -> function.applyAsDouble(real(call, 0), real(call, 1))));
        functions.add("abs(num)", call -> Arithmetic.abs(call.number(0)));
        functions.add("round(num, precision?, mode?)", MathFunctions::round);
        functions.add(
                "intdiv(num1, num2)",
                call -> Arithmetic.divide(
                        Arithmetic.integer(call.get(0)) - Arithmetic.modulo(call.get(0), call.get(1)),
                        Arithmetic.integer(call.get(1))));
        functions.add("pow(num, exponent)", call -> Arithmetic.power(call.get(0), call.get(1)));
        functions.add("log(num, base?)", call -> Math.log(real(call, 0)) / (call.has(1) ? Math.log(real(call, 1)) : 1));
        functions.add("pi()", call -> Math.PI);
        functions.add("max(value, ...values)", call -> ArrayOps.extreme(call, 1));
        functions.add("min(value, ...values)", call -> ArrayOps.extreme(call, -1));
        functions.add("array_sum(array)", call -> ArrayOps.sum(call.array(0)));
        functions.add(
                "array_product(array)",
                call -> ArrayOps.reduce(
                        call.array(0), (product, entry) -> Arithmetic.multiply(product, entry.value()), 1L));
        functions.add("is_nan(num)", call -> Double.isNaN(real(call, 0)));
        functions.add("is_finite(num)", call -> Double.isFinite(real(call, 0)));
        functions.add("is_infinite(num)", call -> Double.isInfinite(real(call, 0)));
        functions.add(
                "number_format(num, decimals?, decimal_separator?, thousands_separator?)",
                call -> Floats.format(real(call, 0), call.integer(1, 0), call.string(2, "."), call.string(3, ",")));
        functions.add("rand(min?, max?)", call -> random(call, MersenneTwister.seededOrRandom(call.execution())));
        functions.alias("mt_rand", functions, "rand");
        functions.add("mt_srand(seed?, ignored mode?)", call -> {
            MersenneTwister.seed(call.execution(), call.has(0) ? call.number(0).intValue() : null);
            return null;
        });
        functions.alias("srand", functions, "mt_srand");
        functions.add("mt_getrandmax()", call -> (long) Integer.MAX_VALUE);
        functions.alias("getrandmax", functions, "mt_getrandmax");
        functions.add(
                "random_int(min, max)", call -> random(call, call.execution().secureRandom()));
        addBase(functions, "dechex(num)", "hexdec(hex_string)", 16);
        addBase(functions, "decbin(num)", "bindec(binary_string)", 2);
        addBase(functions, "decoct(num)", "octdec(octal_string)", 8);
        functions.add(
                "base_convert(num, from_base, to_base)",
                call -> Long.toUnsignedString(inBase(call.string(0), call.integer(1, 10)), call.integer(2, 10)));
    }

    private static void addBase(Builtins functions, String fromDecimal, String toDecimal, int radix) {
        functions.add(fromDecimal, call -> Long.toUnsignedString(call.number(0).longValue(), radix));
        functions.add(toDecimal, call -> inBase(call.string(0), radix));
    }

    /** The number that the digits of that base in the text spell. */
    static long inBase(String text, int radix) {
        return text.chars()
                .mapToLong(c -> Character.digit(c, radix))
                .filter(digit -> digit >= 0)
                .reduce(0, (number, digit) -> number * radix + digit);
    }

    private static double real(Call call, int index) {
        return call.number(index).doubleValue();
    }

    private static double round(Call call) {
        double value = real(call, 0);
        int mode = call.integer(2, HALF_UP);
        if (mode == HALF_UP || !Double.isFinite(value)) {
            return Floats.round(value, call.integer(1, 0));
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int places = Math.max(-400, Math.min(400, call.integer(1, 0)));
        BigDecimal down = exact.setScale(places, RoundingMode.HALF_DOWN);
        boolean keepsDown = mode == HALF_DOWN || down.unscaledValue().testBit(0) == (mode == HALF_ODD);
        return (keepsDown ? down : exact.setScale(places, RoundingMode.HALF_UP)).doubleValue();
    }

    private static long random(Call call, RandomGenerator random) {
        if (call.count() == 0) {
            return Integer.toUnsignedLong(random.nextInt()) >> 1;
        }
        long one = call.number(0).longValue();
        long other = call.has(1) ? call.number(1).longValue() : Integer.MAX_VALUE;
        long high = Math.max(one, other);
        return one == other ? one : random.nextLong(Math.min(one, other), high == Long.MAX_VALUE ? high : high + 1);
    }
}

package dev.solstice.twig.library;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Twig's functions, but for those that need the running template, which the parser builds itself. */
final class CoreFunctions {
    private CoreFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("range(low, high, step?)", ArrayOps::range);
        functions.add("max(value, ...values)", call -> ArrayOps.extreme(call, 1));
        functions.add("min(value, ...values)", call -> ArrayOps.extreme(call, -1));
        functions.add(
                "cycle(values, position)",
                call -> nonEmpty(call, call.array(0))
                        .get((long) call.integer(1, 0) % call.array(0).size()));
        functions.add("random(values?, max?)", CoreFunctions::random);
    }

    private static PhpArray nonEmpty(Call call, PhpArray values) {
        if (values.isEmpty()) {
            throw call.error("needs at least one value");
        }
        return values;
    }

    private static @Nullable Object random(Call call) {
        RandomGenerator random = call.execution().random();
        Object subject = call.get(0);
        if (subject == null || subject instanceof Number) {
            long one = subject == null && !call.has(1) ? Integer.MAX_VALUE : call.integer(0, 0);
            long other = call.integer(1, 0);
            return random.nextLong(Math.min(one, other), Math.max(one, other) + 1);
        }
        if (subject instanceof String text) {
            return text.isEmpty() ? "" : Texts.substring(text, random.nextInt(Texts.length(text)), 1);
        }
        PhpArray items = Values.items(subject);
        return items == null ? subject : nonEmpty(call, items).valueAt(random.nextInt(items.size()));
    }
}

package dev.solstice.value.collection;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Call;
import dev.solstice.value.MersenneTwister;
import dev.solstice.value.PhpArray;
import java.util.random.RandomGenerator;

/** Laravel's {@code shuffle}. A seed gives the order that it gives in PHP, and lets the page be cached. */
public final class Shuffles {
    private Shuffles() {}

    public static PhpArray shuffle(PhpArray items, Call call, int seedIndex) {
        RandomGenerator random = call.has(seedIndex)
                ? new MersenneTwister(call.number(seedIndex).intValue())
                : MersenneTwister.seededOrRandom(call.execution());
        return PhpArray.listOf(ArrayOps.shuffle(items.values(), random));
    }
}

package dev.solstice.value.collection;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import java.util.random.RandomGenerator;

/** Laravel's {@code shuffle}. A seed gives the order that it gives in PHP, and lets the page be cached. */
public final class Shuffles {
    private Shuffles() {}

    public static PhpArray shuffle(PhpArray items, Call call, int seedIndex) {
        RandomGenerator random = call.has(seedIndex)
                ? new MersenneTwister(call.number(seedIndex).intValue())
                : call.execution().random();
        return PhpArray.listOf(ArrayOps.shuffle(items.values(), random));
    }

    /** MT19937, the generator behind PHP's {@code mt_srand}. */
    private static final class MersenneTwister implements RandomGenerator {
        private static final int SIZE = 624;
        private static final int MIDDLE = 397;

        private final int[] state = new int[SIZE];
        private int at;

        MersenneTwister(int seed) {
            state[0] = seed;
            for (int i = 1; i < SIZE; i++) {
                state[i] = 1_812_433_253 * (state[i - 1] ^ (state[i - 1] >>> 30)) + i;
            }
        }

        @Override
        public int nextInt() {
            int mixed = (state[at] & 0x8000_0000) | (state[(at + 1) % SIZE] & 0x7FFF_FFFF);
            state[at] = state[(at + MIDDLE) % SIZE] ^ (mixed >>> 1) ^ ((mixed & 1) == 0 ? 0 : 0x9908_B0DF);
            int value = state[at];
            at = (at + 1) % SIZE;
            value ^= value >>> 11;
            value ^= (value << 7) & 0x9D2C_5680;
            value ^= (value << 15) & 0xEFC6_0000;
            return value ^ (value >>> 18);
        }

        /** Takes the remainder, and draws again if the value lies in the last, incomplete run of remainders. */
        @Override
        public int nextInt(int bound) {
            long limit = (1L << Integer.SIZE) / bound * bound;
            long value;
            do {
                value = Integer.toUnsignedLong(nextInt());
            } while (value >= limit);
            return (int) (value % bound);
        }

        @Override
        public long nextLong() {
            return ((long) nextInt() << Integer.SIZE) | Integer.toUnsignedLong(nextInt());
        }
    }
}

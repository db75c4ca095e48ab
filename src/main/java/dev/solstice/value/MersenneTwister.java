package dev.solstice.value;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** MT19937, which gives the numbers that PHP gives after {@code mt_srand}. */
public final class MersenneTwister implements RandomGenerator {
    private static final int SIZE = 624;
    private static final int MIDDLE = 397;

    /** The generator that the code of one execution has seeded, if any. */
    private static final class Seeded {
        @Nullable RandomGenerator generator;
    }

    private final int[] state = new int[SIZE];
    private int at;

    public MersenneTwister(int seed) {
        state[0] = seed;
        for (int i = 1; i < SIZE; i++) {
            state[i] = 1_812_433_253 * (state[i - 1] ^ (state[i - 1] >>> 30)) + i;
        }
    }

    /** Makes the rest of the execution draw from this seed. Null goes back to chance. */
    public static void seed(Execution execution, @Nullable Integer seed) {
        execution.state(Seeded.class, Seeded::new).generator = seed == null ? null : new MersenneTwister(seed);
    }

    /** The generator that {@link #seed} set, or else the execution's own, which keeps the page out of the cache. */
    public static RandomGenerator seededOrRandom(Execution execution) {
        RandomGenerator seeded = execution.state(Seeded.class, Seeded::new).generator;
        return seeded != null ? seeded : execution.random();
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
    public long nextLong(long origin, long bound) {
        long range = bound - origin;
        return range > 0 && range <= Integer.MAX_VALUE
                ? origin + nextInt((int) range)
                : RandomGenerator.super.nextLong(origin, bound);
    }

    @Override
    public long nextLong() {
        return ((long) nextInt() << Integer.SIZE) | Integer.toUnsignedLong(nextInt());
    }
}

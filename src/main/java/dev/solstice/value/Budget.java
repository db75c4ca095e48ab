package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/** Holds one render to its {@link Limits}. Anything that can loop, recurse or grow reports here. Not thread-safe. */
public final class Budget {
    /** What an object or a closure counts for, besides the values that it holds. */
    public static final int OBJECT_BYTES = 64;

    private static final int STEPS_PER_CLOCK_READ = 1024;
    private static final int BYTES_PER_STEP = 64;

    private final Limits limits;
    private long deadline;
    private long steps;
    private int depth;
    private long built;

    public Budget(Limits limits) {
        this.limits = limits;
        this.deadline = System.nanoTime() + limits.time().toNanos();
    }

    /** Counts one small unit of work. */
    public void step() {
        work(1);
    }

    /** Counts the work of reading all of a value, so that slow steps bring the next look at the clock closer. */
    public void scan(@Nullable Object value) {
        work(1 + Weights.of(value) / BYTES_PER_STEP);
    }

    /** Counts the work of copying a string, or the outer level of an array. */
    public void copied(Object value) {
        work(1 + (value instanceof PhpArray array ? array.size() : Weights.of(value) / PhpArray.ENTRY_BYTES) / 4);
    }

    private void work(long amount) {
        steps += amount;
        if (steps >= STEPS_PER_CLOCK_READ) {
            steps = 0;
            if (System.nanoTime() - deadline > 0) {
                throw new LimitExceeded("rendering took longer than the limit of "
                        + limits.time().toMillis() + " ms");
            }
        }
    }

    /** Goes one level deeper. Pair it with {@link #leave()}. */
    public void enter() {
        if (depth >= limits.nesting()) {
            throw new LimitExceeded("nesting is deeper than the limit of " + limits.nesting()
                    + " levels. Does a partial or macro call itself without end?");
        }
        step();
        depth++;
    }

    public void leave() {
        depth--;
    }

    /** Refuses in advance to build {@code count} things of {@code bytesEach} if they would not fit. Charges nothing. */
    public void expect(long count, long bytesEach) {
        if ((double) count * (double) bytesEach > (double) (limits.memoryBytes() - built)) {
            throw outOfMemory();
        }
    }

    /**
     * Charges for a value that was just built, and returns it. An array pays only for its own entries, but must fit the
     * limit with all it holds: one that holds another twice, sixty levels down, is cheap to build and endless to print.
     */
    public <T> T charge(T value) {
        return charge(
                value,
                value instanceof PhpArray array ? (long) array.size() * PhpArray.ENTRY_BYTES : Weights.of(value));
    }

    /** Charges {@code cost} bytes, for an object, or for a value that only takes the place of a smaller one. */
    public <T> T charge(T value, long cost) {
        spend(value, cost);
        return value;
    }

    /** Like {@link #charge(Object, long)}, for a value that can be null. */
    public void spend(@Nullable Object value, long cost) {
        built += cost;
        if (built > limits.memoryBytes() || Weights.of(value) > limits.memoryBytes()) {
            throw outOfMemory();
        }
        work(1 + cost / BYTES_PER_STEP);
    }

    /** Stops the clock for work that has a time limit of its own, such as handing over a mail. */
    public void offTheClock(Runnable work) {
        long start = System.nanoTime();
        try {
            work.run();
        } finally {
            deadline += System.nanoTime() - start;
        }
    }

    /** Refuses output that would grow to {@code length} characters. */
    public void allowOutput(long length) {
        if (length > limits.outputBytes()) {
            throw new LimitExceeded("the output is larger than the limit of " + Limits.describe(limits.outputBytes()));
        }
    }

    private LimitExceeded outOfMemory() {
        return new LimitExceeded(
                "the strings and arrays built are larger than the limit of " + Limits.describe(limits.memoryBytes()));
    }
}

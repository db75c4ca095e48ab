package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/** Holds one render to its {@link Limits}. Anything that can loop, recurse or grow reports here. Not thread-safe. */
public final class Budget {
    private static final int STEPS_PER_CLOCK_READ = 1024;
    private static final int BYTES_PER_STEP = 64;

    private final Limits limits;
    private final long deadline;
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
        work(1 + PhpArray.weigh(value) / BYTES_PER_STEP);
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
        long weight = PhpArray.weigh(value);
        long cost = value instanceof PhpArray array ? (long) array.size() * PhpArray.ENTRY_BYTES : weight;
        built += cost;
        if (built > limits.memoryBytes() || weight > limits.memoryBytes()) {
            throw outOfMemory();
        }
        work(1 + cost / BYTES_PER_STEP);
        return value;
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

package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/**
 * Holds one render to its {@link Limits}. Anything that can loop, recurse or grow reports here. Not thread-safe.
 *
 * <p>A value counts against the memory limit while it is in use: until the statement that charged for it ends, and
 * after that for as long as a variable leads to it.
 */
public final class Budget {
    /** What an object or a closure counts for, besides the values that it holds. */
    public static final int OBJECT_BYTES = 64;

    private static final int STEPS_PER_CLOCK_READ = 1024;
    private static final int BYTES_PER_STEP = 64;

    private final Limits limits;
    private final Memory memory;
    private final TextViews textViews = new TextViews();
    private long deadline;
    private long steps;
    private int depth;

    public Budget(Limits limits) {
        this.limits = limits;
        this.memory = new Memory(limits.memoryBytes());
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
        requireRoom((double) count * (double) bytesEach);
    }

    /**
     * Charges for a value that was just built, and returns it. An array pays only for its own entries, but must fit the
     * limit with all it holds: one that holds another twice, sixty levels down, is cheap to build and endless to print.
     */
    public <T> T charge(T value) {
        spend(value, 0);
        return value;
    }

    /**
     * Charges for a value, and for {@code cost} bytes that cannot be seen in it. For an object that is no {@link
     * ValueHolder}, such as a record from the database, the cost counts until the render ends.
     */
    public <T> T charge(T value, long cost) {
        spend(value, cost);
        return value;
    }

    /** Like {@link #charge(Object, long)}, for a value that can be null. */
    public void spend(@Nullable Object value, long cost) {
        if (cost == 0 && (value == null || Memory.isFree(value))) {
            // Most operators give a number or a boolean, which takes no memory of its own.
            step();
            return;
        }
        if (Weights.of(value) > limits.memoryBytes()) {
            throw outOfMemory();
        }
        memory.hold(value);
        if (cost > 0 && isOpaque(value)) {
            memory.keep(new Memory.Cost(cost));
        } else if (cost > 0) {
            memory.hold(new Memory.Cost(cost));
        }
        grow(cost + Weights.ofAllocation(value));
    }

    /** Charges for bytes that were just added to a {@link ValueHolder}. */
    public void grow(long bytes) {
        memory.allocate(bytes);
        requireRoom(0);
        work(1 + bytes / BYTES_PER_STEP);
    }

    private void requireRoom(double bytes) {
        if (memory.fitsEstimate(bytes)) {
            return;
        }
        if (!memory.fitsWithoutGarbage(bytes)) {
            throw outOfMemory();
        }
        work(STEPS_PER_CLOCK_READ);
    }

    /** Starts a statement or a call. Pass the result to {@link #release} when it ends. */
    public int mark() {
        return memory.mark();
    }

    /** Counts a value as in use until the running statement ends, even if its variable is overwritten. Returns it. */
    public @Nullable Object hold(@Nullable Object value) {
        memory.hold(value);
        return value;
    }

    /** Ends a statement or a call. What it held no longer counts, unless a variable or its result leads to it. */
    public void release(int mark, @Nullable Object result) {
        memory.release(mark, result);
    }

    /** Counts a value, or whatever a {@link ValueHolder} has at any time, as in use until the render ends. */
    public void keep(@Nullable Object value) {
        memory.keep(value);
    }

    /** Notes that a value is being stored in an object. See {@link ValueHolder}. */
    public void store(PhpObject object, @Nullable Object key, @Nullable Object value) {
        if (isOpaque(object)) {
            memory.keep(key);
            memory.keep(value);
        }
        grow(Weights.ofEntry(true) + OBJECT_BYTES);
    }

    /** Notes that the running library function may store its arguments, or what it builds, outside its result. */
    public void noteCallKeepsValues() {
        memory.noteCallKeepsValues();
    }

    /** Measures and cuts strings for this render, and reads each long one only once. */
    public TextViews textViews() {
        return textViews;
    }

    Memory memory() {
        return memory;
    }

    private static boolean isOpaque(@Nullable Object value) {
        return value instanceof PhpObject && !(value instanceof ValueHolder);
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
                "the strings and arrays in use are larger than the limit of " + Limits.describe(limits.memoryBytes()));
    }
}

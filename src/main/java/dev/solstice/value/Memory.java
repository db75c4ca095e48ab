package dev.solstice.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the values that a render still uses fit its limit.
 *
 * <p>Adding up all that was built is cheap, but counts garbage too. So that sum is only an estimate, and when it passes
 * the limit, a {@link MemoryCensus} replaces it with the size of what is in use. An ordinary page never gets that far.
 *
 * <p>The census starts from two lists. <i>Held</i> values stand in for the Java stack: a statement or call holds what
 * it builds and reads, and releases all of it when it ends. <i>Kept</i> values last until the render ends: they are
 * its variables, and whatever was given to code that the census cannot look into.
 */
final class Memory {
    /** Bytes that were charged by number, because the census could not tell them from a value. */
    record Cost(long bytes) {}

    private static final int REFERENCE_BYTES = 8;

    private final long limit;

    private final Set<Object> kept = Collections.newSetFromMap(new IdentityHashMap<>(8));

    /** A stack in a plain array, since nearly every expression pushes onto it. */
    private @Nullable Object[] held = new Object[32];

    private int heldCount;
    private long keptCosts;
    private long estimate;

    /** The estimate at which the next census is due. */
    private long threshold;

    /** Whether the library function that is running may keep its arguments, and what it builds, after it returns. */
    private boolean callKeepsValues;

    Memory(long limit) {
        this.limit = limit;
        this.threshold = limit;
    }

    /** Whether a value is so small that the entry or variable which has it pays for it. */
    static boolean isFree(Object value) {
        return value instanceof Long || value instanceof Boolean || value instanceof Double;
    }

    void allocate(long bytes) {
        estimate += bytes;
    }

    void hold(@Nullable Object value) {
        if (value == null || isFree(value)) {
            return;
        }
        if (heldCount == held.length) {
            held = Arrays.copyOf(held, 2 * heldCount);
            estimate += (long) heldCount * REFERENCE_BYTES;
        }
        held[heldCount++] = value;
    }

    int mark() {
        return heldCount;
    }

    void release(int mark, @Nullable Object result) {
        while (heldCount > mark) {
            held[--heldCount] = null;
        }
        hold(result);
    }

    void keep(@Nullable Object value) {
        if (value instanceof Cost cost) {
            keptCosts += cost.bytes();
        } else if (value != null && !isFree(value)) {
            kept.add(value);
        }
    }

    void noteCallKeepsValues() {
        callKeepsValues = true;
    }

    /** Runs a library function. What it built on the way to its result is garbage afterwards, unless it keeps values. */
    @Nullable Object call(Builtin function, Execution execution, @Nullable PhpObject receiver, @Nullable Object[] arguments) {
        int mark = mark();
        boolean callerKeepsValues = callKeepsValues;
        callKeepsValues = receiver != null;
        if (receiver instanceof ValueHolder holder) {
            callKeepsValues = holder.methodsKeepValues();
            holder.forEachValue(this::hold);
        }
        for (Object argument : arguments) {
            // The caller holds the other arguments, but a callback could overwrite one that is passed by reference.
            if (argument instanceof Slot slot) {
                hold(slot.get());
            }
        }
        Object result = null;
        try {
            result = function.invoke(execution, arguments);
            return result;
        } finally {
            if (callKeepsValues) {
                keepAllButResult(arguments, mark, result);
            }
            callKeepsValues = callerKeepsValues;
            release(mark, result);
        }
    }

    /** Keeps a call's arguments, and all that it has held since the mark but its result. */
    private void keepAllButResult(@Nullable Object[] arguments, int mark, @Nullable Object result) {
        for (Object argument : arguments) {
            keep(Slot.valueOf(argument));
        }
        for (int i = mark; i < heldCount; i++) {
            if (held[i] != result) {
                keep(held[i]);
            }
        }
    }

    /** Whether that many more bytes can be built without a census. */
    boolean fitsEstimate(double bytes) {
        return bytes <= (double) (threshold - estimate);
    }

    /** Takes a census, and tells whether there is room for that many more bytes. */
    boolean fitsWithoutGarbage(double bytes) {
        MemoryCensus census = new MemoryCensus();
        kept.forEach(census::add);
        Arrays.stream(held, 0, heldCount).filter(Objects::nonNull).forEach(census::add);
        estimate = census.bytes() + keptCosts + (long) heldCount * REFERENCE_BYTES;
        // Close to the limit, censuses would follow each other without a pause. A slow one earns a longer pause.
        threshold = Math.max(limit, estimate + Math.min(limit / 8, census.visits() * REFERENCE_BYTES));
        return bytes <= (double) (limit - estimate);
    }
}

package dev.solstice.value;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds up the bytes of all that can be reached from some values. What is reached twice counts once. */
final class MemoryCensus {
    /** A shorter string counts each time that it is reached, which is cheaper than remembering it. */
    private static final int SHORTEST_REMEMBERED_TEXT = 64;

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Values nest to any depth, so they wait here instead of on the stack. */
    private final Deque<Object> unopened = new ArrayDeque<>();

    private long bytes;
    private long visits;

    long bytes() {
        return bytes;
    }

    /** How many values were looked at, which tells how long the census took. */
    long visits() {
        return visits;
    }

    /** A statement can hold one short string many times, so here those are remembered too. */
    void add(Object root) {
        if (!(root instanceof CharSequence text) || text.length() >= SHORTEST_REMEMBERED_TEXT || seen.add(root)) {
            reach(root);
        }
        while (!unopened.isEmpty()) {
            open(unopened.pop());
        }
    }

    private void reach(@Nullable Object value) {
        visits++;
        if (value == null || Memory.isFree(value)) {
            return;
        }
        if (value instanceof CharSequence text) {
            bytes += text.length() < SHORTEST_REMEMBERED_TEXT || seen.add(text) ? Weights.ofText(text) : 0;
        } else if (value instanceof Markup markup) {
            reach(markup.text());
        } else if (value instanceof Memory.Cost cost) {
            bytes += cost.bytes();
        } else if (seen.add(value)) {
            bytes += value instanceof PhpArray ? Budget.OBJECT_BYTES : Weights.INSTANCE_BYTES;
            unopened.push(value);
        }
    }

    private void open(Object value) {
        if (value instanceof PhpArray array) {
            array.entries().forEachUnshared(seen::add, this::reachEntry);
        } else if (value instanceof ValueHolder holder) {
            holder.forEachValue(this::reach);
        }
    }

    private void reachEntry(@Nullable Object key, @Nullable Object value) {
        bytes += Weights.ofEntry(key != null) + (key instanceof String text ? text.length() : 0);
        reach(value);
    }
}

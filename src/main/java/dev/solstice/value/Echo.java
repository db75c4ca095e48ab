package dev.solstice.value;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What code sections print, and PHP's stack of output buffers over it. */
public final class Echo {
    private final StringBuilder text = new StringBuilder(0);
    private final Deque<Integer> bufferStarts = new ArrayDeque<>(0);
    private final Budget budget;

    Echo(Budget budget) {
        this.budget = budget;
    }

    public void write(String more) {
        budget.allowOutput((long) text.length() + more.length());
        budget.scan(more);
        text.append(more);
    }

    public void startBuffer() {
        bufferStarts.push(budget.charge(text.length(), Budget.OBJECT_BYTES));
    }

    /** Closes the innermost buffer and gives its text, or null if none is open. */
    public @Nullable String endBuffer() {
        return bufferStarts.isEmpty() ? null : cut(bufferStarts.pop());
    }

    /** Takes what has been printed outside any buffer that is still open. */
    public String take() {
        return bufferStarts.isEmpty() ? cut(0) : "";
    }

    private String cut(int from) {
        String taken = text.substring(from);
        text.setLength(from);
        return taken;
    }
}

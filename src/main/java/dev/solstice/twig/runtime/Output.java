package dev.solstice.twig.runtime;

import dev.solstice.value.Budget;
import java.io.Writer;

/** The one buffer of a render. A capture is cut from its end, so a single limit covers all text under way. */
final class Output extends Writer {
    private final StringBuilder buffer = new StringBuilder(1 << 14);
    private final Budget budget;

    Output(Budget budget) {
        this.budget = budget;
    }

    @Override
    public void write(String text) {
        budget.allowOutput((long) buffer.length() + text.length());
        budget.scan(text);
        buffer.append(text);
    }

    @Override
    public void write(char[] text, int offset, int length) {
        budget.allowOutput((long) buffer.length() + length);
        buffer.append(text, offset, length);
    }

    String capture(Runnable writer) {
        int start = buffer.length();
        try {
            writer.run();
            return buffer.substring(start);
        } finally {
            buffer.setLength(start);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}

package dev.solstice.value;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A string and the text that has been appended to it. It can be measured without being joined. Not thread-safe. */
final class GrowingText implements ValueHolder {
    private final String start;
    private final StringBuilder appended = new StringBuilder();

    /** Whether some appended text starts with the rest of a character that was cut. See {@link Bytes}. */
    private boolean hasCutCharacter;

    /** How many of the appended chars the two counts cover, or -1 if they do not even cover the start. */
    private int counted = -1;

    private long bytes;
    private long characters;

    GrowingText(String start) {
        this.start = start;
    }

    void append(String more) {
        appended.append(more);
        hasCutCharacter |= !more.isEmpty() && Character.isLowSurrogate(more.charAt(0));
    }

    /** Marks the present end of the text, for {@link #joinUpTo}. */
    int end() {
        return appended.length();
    }

    String join() {
        return joinUpTo(end());
    }

    String joinUpTo(int end) {
        String joined = start.concat(appended.substring(0, end));
        return hasCutCharacter ? Bytes.text(Bytes.raw(joined)) : joined;
    }

    long byteCount(Budget budget) {
        countNewText(budget);
        return bytes;
    }

    long characterCount(Budget budget) {
        if (hasCutCharacter) {
            String joined = join();
            budget.scan(joined);
            return Texts.length(joined);
        }
        countNewText(budget);
        return characters;
    }

    private void countNewText(Budget budget) {
        if (counted < 0) {
            count(start, budget);
            counted = 0;
        }
        count(appended.substring(counted), budget);
        counted = appended.length();
    }

    private void count(String text, Budget budget) {
        budget.scan(text);
        bytes += Bytes.of(text).length;
        characters += Texts.length(text);
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(start);
        visitor.accept(appended);
    }
}

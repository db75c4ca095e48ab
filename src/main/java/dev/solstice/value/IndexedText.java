package dev.solstice.value;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A string that is measured and cut by code points, without counting them from the start each time. It is immutable.
 *
 * <p>A <i>position</i> counts code points, as PHP does, and an <i>index</i> counts Java's chars.
 */
public final class IndexedText {
    private static final int[] NO_PAIRS = {};

    private final String text;

    /** The indexes of the code points that take two chars, in ascending order. */
    private final int[] pairIndexes;

    /** The positions of the same code points. */
    private final int[] pairPositions;

    IndexedText(String text) {
        this.text = text;
        if (Texts.length(text) == text.length()) {
            pairIndexes = NO_PAIRS;
            pairPositions = NO_PAIRS;
            return;
        }
        int[] indexes = IntStream.range(0, text.length())
                .filter(index -> Character.isSupplementaryCodePoint(text.codePointAt(index)))
                .toArray();
        pairIndexes = indexes;
        pairPositions = new int[indexes.length];
        Arrays.setAll(pairPositions, pair -> indexes[pair] - pair);
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length() - pairIndexes.length;
    }

    /** PHP's {@code mb_substr}. */
    public String substring(int start, @Nullable Integer length) {
        Span span = Span.of(length(), start, length);
        return text.substring(indexAt(span.from()), indexAt(span.to()));
    }

    public int indexAt(int position) {
        return position + countBelow(pairPositions, position);
    }

    public int positionAt(int index) {
        return index - countBelow(pairIndexes, index);
    }

    private static int countBelow(int[] sorted, int bound) {
        int found = Arrays.binarySearch(sorted, bound);
        return found < 0 ? -found - 1 : found;
    }
}

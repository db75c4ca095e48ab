package dev.solstice.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** PHP's multibyte string functions. Positions and lengths count code points. */
public final class Texts {
    /** What PHP's {@code trim} removes unless told otherwise. */
    public static final String WHITESPACE = " \t\n\r\0\u000B";

    private static final int ABBREVIATED_LENGTH = 40;

    private Texts() {}

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** PHP's {@code mb_substr}. */
    public static String substring(String text, int start, @Nullable Integer length) {
        Span span = Span.of(length(text), start, length);
        int from = text.offsetByCodePoints(0, span.from());
        return text.substring(from, text.offsetByCodePoints(from, span.to() - span.from()));
    }

    /** Cuts the text into pieces of {@code size} characters. */
    public static List<String> chunks(String text, int size, Budget budget) {
        budget.expect(text.length() / size, PhpArray.ENTRY_BYTES);
        int[] points = text.codePoints().toArray();
        List<String> chunks = new ArrayList<>();
        for (long from = 0; from < points.length; from += size) {
            chunks.add(new String(points, (int) from, (int) Math.min(size, points.length - from)));
        }
        return chunks;
    }

    /** PHP's {@code explode}: a negative limit drops that many pieces from the end. */
    public static List<String> split(String text, String delimiter, int limit, Budget budget) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        while (limit < 0 || pieces.size() < limit - 1) {
            int at = indexOf(text, delimiter, from, budget);
            if (at < 0) {
                break;
            }
            budget.expect(pieces.size(), PhpArray.ENTRY_BYTES);
            pieces.add(text.substring(from, at));
            from = at + delimiter.length();
        }
        pieces.add(text.substring(from));
        return limit < 0 ? pieces.subList(0, Math.max(0, pieces.size() + limit)) : pieces;
    }

    /** {@link String#indexOf}, on the clock: a long needle can make the search quadratic. */
    public static int indexOf(String text, String needle, int from, Budget budget) {
        if (needle.length() <= 64) {
            return text.indexOf(needle, from);
        }
        for (int at = text.indexOf(needle.charAt(0), from); at >= 0; at = text.indexOf(needle.charAt(0), at + 1)) {
            budget.step();
            if (text.startsWith(needle, at)) {
                return at;
            }
        }
        return -1;
    }

    public static String join(Collection<? extends @Nullable Object> values, String glue, Budget budget) {
        budget.expect(values.size(), glue.length());
        return values.stream().map(Values::toText).collect(Collectors.joining(glue));
    }

    /** Joins with another glue before the last value, as in "a, b and c". */
    public static String join(List<? extends @Nullable Object> values, String glue, String lastGlue, Budget budget) {
        int last = values.size() - 1;
        return last < 1
                ? join(values, glue, budget)
                : join(values.subList(0, last), glue, budget) + lastGlue + Values.toText(values.get(last));
    }

    public static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    public static String repeat(String text, int times, Budget budget) {
        budget.expect(times, text.length());
        return text.repeat(Math.max(0, times));
    }

    /** PHP's {@code str_replace} for one search string. */
    public static String replace(String text, String search, String replacement, Budget budget) {
        return search.isEmpty() ? text : join(split(text, search, Integer.MAX_VALUE, budget), replacement, budget);
    }

    /** PHP's {@code strtr}: the longest key wins at each position, and replaced text is not searched again. */
    public static String translate(String text, PhpArray pairs, Budget budget) {
        Map<Character, List<String>> keysByFirst = pairs.keys().stream()
                .map(Values::toText)
                .filter(key -> !key.isEmpty())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .collect(Collectors.groupingBy(key -> key.charAt(0)));
        StringBuilder result = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            String found = null;
            for (String key : keysByFirst.getOrDefault(text.charAt(at), List.of())) {
                budget.step();
                if (text.startsWith(key, at)) {
                    found = key;
                    break;
                }
            }
            if (found == null) {
                result.append(text.charAt(at++));
            } else {
                result.append(Values.toText(pairs.get(found)));
                budget.expect(result.length(), 1);
                at += found.length();
            }
        }
        return result.toString();
    }

    public static String trim(String text) {
        return trim(text, WHITESPACE, true, true);
    }

    public static String trimEnd(String text) {
        return trim(text, WHITESPACE, false, true);
    }

    /** PHP's {@code trim}. The characters may include ranges, written {@code a..z}. */
    public static String trim(String text, String characters, boolean left, boolean right) {
        BitSet mask = new BitSet();
        for (int i = 0; i < characters.length(); i++) {
            char first = characters.charAt(i);
            boolean range = i + 3 < characters.length()
                    && characters.startsWith("..", i + 1)
                    && characters.charAt(i + 3) >= first;
            i += range ? 3 : 0;
            mask.set(first, characters.charAt(i) + 1);
        }
        int from = 0;
        int to = text.length();
        while (left && from < to && mask.get(text.charAt(from))) {
            from++;
        }
        while (right && to > from && mask.get(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** Changes only the ASCII characters, as PHP's functions without {@code mb_} do. */
    public static String mapAscii(String text, IntUnaryOperator change) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < 0x80 ? (char) change.applyAsInt(letters[i]) : letters[i];
        }
        return new String(letters);
    }

    public static String upperFirst(String text) {
        return upper(substring(text, 0, 1)) + substring(text, 1, null);
    }

    public static String lowerFirst(String text) {
        return lower(substring(text, 0, 1)) + substring(text, 1, null);
    }

    /** Capitalises each word. As in Unicode, an apostrophe, a dot or a colon does not end one. */
    public static String title(String text) {
        StringBuilder title = new StringBuilder(text.length());
        boolean inWord = false;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            at += Character.charCount(point);
            title.appendCodePoint(inWord ? Character.toLowerCase(point) : Character.toTitleCase(point));
            if ("'.:^`’‘·".indexOf(point) < 0 && Character.getType(point) != Character.NON_SPACING_MARK) {
                inWord = Character.isLowerCase(point) || Character.isUpperCase(point) || Character.isTitleCase(point);
            }
        }
        return title.toString();
    }

    /** Orders text as PHP orders its UTF-8 bytes: -1, 0 or 1. */
    public static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return left.codePointAt(i) < right.codePointAt(i) ? -1 : 1;
            }
        }
        return Integer.compare(left.length(), right.length());
    }

    /** Shortens text for use in an error message. */
    public static String abbreviate(String text) {
        return text.length() <= ABBREVIATED_LENGTH ? text : substring(text, 0, ABBREVIATED_LENGTH) + "…";
    }
}

package dev.solstice.value.format;

import dev.solstice.value.Budget;
import dev.solstice.value.Bytes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;

/** WordCount as PHP's {@code str_word_count} finds them. */
public final class WordCount {
    private WordCount() {}

    /**
     * The words by their offset in bytes. A word is a run of ASCII letters, apostrophes, hyphens and the {@code extra}
     * characters, which may include ranges such as {@code 0..9}.
     */
    public static PhpArray byOffset(String text, String extra, Budget budget) {
        String raw = Bytes.raw(text);
        boolean[] isExtra = new boolean[256];
        String rawExtra = Bytes.raw(extra);
        for (char octet = 0; octet < isExtra.length; octet++) {
            budget.scan(rawExtra);
            isExtra[octet] =
                    Texts.trim(String.valueOf(octet), rawExtra, true, false).isEmpty();
        }
        // The text as a whole cannot start with an apostrophe or a hyphen, nor end with a hyphen.
        int start = (raw.startsWith("'") || raw.startsWith("-")) && !isExtra[raw.charAt(0)] ? 1 : 0;
        int end = raw.length() - (raw.endsWith("-") && !isExtra['-'] ? 1 : 0);
        PhpArray.Builder words = PhpArray.builder();
        for (int at = start; at <= end; at++) {
            if (at == end || !(isWordCharacter(raw.charAt(at)) || isExtra[raw.charAt(at)])) {
                if (at > start) {
                    budget.expect(words.size(), PhpArray.ENTRY_BYTES);
                    words.put((long) start, Bytes.text(raw.substring(start, at)));
                }
                start = at + 1;
            }
        }
        return words.build();
    }

    private static boolean isWordCharacter(char octet) {
        return (octet < 0x80 && Character.isLetter(octet)) || octet == '\'' || octet == '-';
    }
}

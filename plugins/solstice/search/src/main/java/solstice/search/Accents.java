package solstice.search;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** Removes the marks that people leave out when they type a query. */
final class Accents {
    /** In other scripts a mark makes another letter, or is a vowel that is always written. */
    private static final Pattern OPTIONAL_MARKS =
            Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}\\p{IsArabic}\\p{IsHebrew}е])\\p{Mn}++");

    /** The most letters that Lucene's folding makes of one. */
    private static final int MOST_GROWTH = 4;

    private Accents() {}

    /** The word must be in lower case. Letters such as "ß" and "ø" become "ss" and "o". */
    static String remove(String word) {
        if (word.chars().allMatch(letter -> letter < 0x80)) {
            return word;
        }
        String bare = OPTIONAL_MARKS
                .matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                .replaceAll("");
        char[] letters = Normalizer.normalize(bare, Normalizer.Form.NFC).toCharArray();
        char[] folded = new char[letters.length * MOST_GROWTH];
        return new String(folded, 0, ASCIIFoldingFilter.foldToASCII(letters, 0, folded, 0, letters.length));
    }
}

package dev.solstice.value.library;

import com.anyascii.AnyAscii;
import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.Texts;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Transliteration to ASCII, and the slugs made from it. */
public final class Slugs {
    /** Winter drops what is written in other scripts, such as Chinese, and so do we: slugs end up in URLs. */
    private static final Set<Character.UnicodeScript> SPELLED = EnumSet.of(
            Character.UnicodeScript.LATIN,
            Character.UnicodeScript.CYRILLIC,
            Character.UnicodeScript.GREEK,
            Character.UnicodeScript.ARABIC,
            Character.UnicodeScript.ARMENIAN,
            Character.UnicodeScript.GEORGIAN,
            Character.UnicodeScript.DEVANAGARI,
            Character.UnicodeScript.MYANMAR);

    /** Where Winter spells a letter differently from AnyAscii. */
    private static final Map<Integer, String> SPELLINGS = Arrays.stream(
                    "жz йi хx цc чc шs щshh ъie ь юiu яia їyi єje ў ћc џdz γgh ξks υi χkh اa €EUR £PS".split(" "))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

    private static final String PUNCTUATION = "–—“”„‘’…«»\u00A0";

    private static final int LONGEST = 175;

    private Slugs() {}

    public static String ascii(String text) {
        StringBuilder ascii = new StringBuilder(text.length());
        text.codePoints().forEach(point -> ascii.append(spell(point)));
        return ascii.toString();
    }

    private static String spell(int point) {
        if (point < 0x80) {
            return Character.isWhitespace(point) ? " " : Character.toString(point);
        }
        String spelling = SPELLINGS.get(Character.toLowerCase(point));
        if (spelling != null) {
            return Character.isUpperCase(point) ? Texts.upperFirst(spelling) : spelling;
        }
        boolean spelled = SPELLED.contains(Character.UnicodeScript.of(point)) || PUNCTUATION.indexOf(point) >= 0;
        return spelled ? AnyAscii.transliterate(point) : "";
    }

    /** Lower-case words joined by the separator. Letters outside ASCII are kept unless {@code transliterate} is set. */
    public static String slug(String title, String separator, boolean transliterate, Budget budget) {
        String breaks = separator + (separator.equals("-") ? "_" : "-");
        StringBuilder words = new StringBuilder();
        Texts.lower(transliterate ? ascii(title) : title)
                .replace("@", " at ")
                .codePoints()
                .forEach(point -> {
                    if (Character.isWhitespace(point) || breaks.indexOf(point) >= 0) {
                        words.append(' ');
                    } else if (Character.isLetterOrDigit(point)) {
                        words.appendCodePoint(point);
                    }
                });
        return Texts.join(List.of(words.toString().strip().split(" +")), separator, budget);
    }

    /** A slug of the title, or the fallback if that has none, with a number after it if it is taken. */
    public static String free(String title, String fallback, Predicate<String> taken) {
        String words = Texts.trim(
                Texts.substring(slug(title, "-", true, new Budget(Limits.DEFAULT)), 0, LONGEST), "-", true, true);
        String base = words.isEmpty() ? fallback : words;
        String slug = base;
        for (int number = 2; taken.test(slug); number++) {
            slug = base + "-" + number;
        }
        return slug;
    }
}

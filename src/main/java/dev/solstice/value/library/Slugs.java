package dev.solstice.value.library;

import com.anyascii.AnyAscii;
import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Transliterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Transliteration to ASCII, and the slugs made from it. */
public final class Slugs {
    /** What {@code Str::slug} writes out unless it is given other words. */
    public static final PhpArray DEFAULT_DICTIONARY = PhpArray.EMPTY.with("@", "at");

    private static final Pattern WHITESPACE = Pattern.compile("(?U)\\s");
    private static final Pattern NOT_IN_A_WORD = Pattern.compile("[^ \\pL\\pN]");
    private static final Pattern FOREIGN_LETTER = Pattern.compile("[\\pL\\pM\\pN&&[^\\p{ASCII}]]");
    private static final Pattern WIDE_PUNCTUATION = Pattern.compile("[\\u3000-\\u30FF\\uFF00-\\uFF65&&\\pP]");
    private static final int LONGEST = 175;

    private Slugs() {}

    public static String ascii(String text) {
        return ascii(text, "en");
    }

    /** Laravel's {@code Str::ascii}. The language decides spellings such as "ae" for "ä". */
    public static String ascii(String text, String language) {
        return Transliterator.of(language).toAscii(text);
    }

    /** Lower-case words joined by the separator. Letters outside ASCII are kept unless {@code transliterate} is set. */
    public static String slug(String title, String separator, boolean transliterate, Budget budget) {
        return slug(title, separator, transliterate ? "en" : "", DEFAULT_DICTIONARY, budget);
    }

    /**
     * Laravel's {@code Str::slug}.
     *
     * @param language empty to keep letters outside ASCII
     * @param dictionary the words that stand for symbols
     */
    public static String slug(String title, String separator, String language, PhpArray dictionary, Budget budget) {
        String text = language.isEmpty() ? title : ascii(title, language);
        text = Texts.replace(text, separator.equals("-") ? "_" : "-", separator, budget);
        for (PhpArray.Entry symbol : dictionary) {
            budget.scan(text);
            text = Texts.replace(
                    text, symbol.key().toString(), separator + Values.toText(symbol.value()) + separator, budget);
        }
        text = WHITESPACE.matcher(Texts.lower(text)).replaceAll(" ");
        for (String character :
                separator.codePoints().distinct().mapToObj(Character::toString).toList()) {
            budget.scan(text);
            text = text.replace(character, " ");
        }
        String words = NOT_IN_A_WORD.matcher(text).replaceAll("").strip();
        return Texts.join(List.of(words.split(" +")), separator, budget);
    }

    /** A slug of a title in any script, or the fallback if that has none, with a number after it if it is taken. */
    public static String free(String title, String fallback, Predicate<String> taken) {
        String whole = slug(spellOtherScripts(title), "-", true, new Budget(Limits.DEFAULT));
        String words = Texts.trim(Texts.substring(whole, 0, LONGEST), "-", true, true);
        String base = words.isEmpty() ? fallback : words;
        String slug = base;
        for (int number = 2; taken.test(slug); number++) {
            slug = base + "-" + number;
        }
        return slug;
    }

    /** Spells in ASCII the letters that {@code Str::slug} would drop, such as those of Japanese, Korean and Thai. */
    private static String spellOtherScripts(String title) {
        String spaced = WIDE_PUNCTUATION.matcher(title).replaceAll(" ");
        return FOREIGN_LETTER.matcher(spaced).replaceAll(letter -> Matcher.quoteReplacement(spell(letter.group())));
    }

    private static String spell(String letter) {
        if (!ascii(letter).isEmpty()) {
            return letter;
        }
        String spelling = AnyAscii.transliterate(letter);
        return Character.isIdeographic(letter.codePointAt(0)) ? " " + spelling + " " : spelling;
    }
}

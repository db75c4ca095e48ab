package solstice.search;

import dev.solstice.value.Texts;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.pt.PortugueseMinimalStemmer;
import org.jspecify.annotations.Nullable;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.CatalanStemmer;
import org.tartarus.snowball.ext.DanishStemmer;
import org.tartarus.snowball.ext.DutchStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.FinnishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.GreekStemmer;
import org.tartarus.snowball.ext.HungarianStemmer;
import org.tartarus.snowball.ext.ItalianStemmer;
import org.tartarus.snowball.ext.NorwegianStemmer;
import org.tartarus.snowball.ext.PortugueseStemmer;
import org.tartarus.snowball.ext.RomanianStemmer;
import org.tartarus.snowball.ext.RussianStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;
import org.tartarus.snowball.ext.SwedishStemmer;
import org.tartarus.snowball.ext.TurkishStemmer;

/**
 * Turns a word into the terms under which it is indexed or looked up. Two words match if they share a term. It is not
 * thread-safe.
 *
 * <p>The rules for endings need the accents: they know "-ación" but not "-acion". So a word is stemmed as it is written, and
 * only then loses its accents. It is stemmed without them too, which is how visitors often type it.
 */
final class Stemmer {
    /** The accented letters are those that the language's endings can have. */
    private record Rules(Supplier<SnowballStemmer> algorithm, String accentedLetters) {}

    private static final Map<String, Rules> BY_LANGUAGE = Map.ofEntries(
            Map.entry("ca", new Rules(CatalanStemmer::new, "àçèéíïòóúü")),
            Map.entry("da", new Rules(DanishStemmer::new, "åø")),
            Map.entry("de", new Rules(GermanStemmer::new, "")),
            Map.entry("el", new Rules(GreekStemmer::new, "")),
            Map.entry("en", new Rules(EnglishStemmer::new, "")),
            Map.entry("es", new Rules(SpanishStemmer::new, "áéíóú")),
            Map.entry("fi", new Rules(FinnishStemmer::new, "äö")),
            Map.entry("fr", new Rules(FrenchStemmer::new, "âçèéêî")),
            Map.entry("hu", new Rules(HungarianStemmer::new, "áéíóöőúüű")),
            Map.entry("it", new Rules(ItalianStemmer::new, "àèéìòù")),
            Map.entry("nb", new Rules(NorwegianStemmer::new, "")),
            Map.entry("nl", new Rules(DutchStemmer::new, "")),
            Map.entry("nn", new Rules(NorwegianStemmer::new, "")),
            Map.entry("no", new Rules(NorwegianStemmer::new, "")),
            Map.entry("pt", new Rules(PortugueseStemmer::new, "áâãçéêíóõ")),
            Map.entry("ro", new Rules(RomanianStemmer::new, "ăâîşţ")),
            Map.entry("ru", new Rules(RussianStemmer::new, "")),
            Map.entry("sv", new Rules(SwedishStemmer::new, "äö")),
            Map.entry("tr", new Rules(TurkishStemmer::new, "çğıöşü")));

    /** Soft hyphens, joiners and marks of direction. */
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    private static final int ENDING_LENGTH = 6;
    private static final int MOST_ACCENTS = 2;

    private final String language;
    private final @Nullable SnowballStemmer algorithm;
    private final List<String> accentedLetters;

    Stemmer(String locale) {
        this.language = Texts.lower(locale).split("[_-]", 2)[0];
        Rules rules = BY_LANGUAGE.get(language);
        this.algorithm = rules == null ? null : rules.algorithm().get();
        this.accentedLetters = rules == null
                ? List.of()
                : rules.accentedLetters().chars().mapToObj(Character::toString).toList();
    }

    /** The terms of a word in a page, with those of the words that are joined in it. */
    Set<String> pageTerms(String word) {
        Set<String> terms = terms(word);
        JoinedWords.formsInPage(word).forEach(form -> terms.addAll(terms(form)));
        return terms;
    }

    /** The terms of a word as a whole. The stem of the word as it is written comes first. */
    Set<String> terms(String word) {
        String written = normalised(word);
        Set<String> terms = new LinkedHashSet<>();
        addStems(written, terms);
        String plain = Accents.remove(written);
        if (!plain.equals(written)) {
            addStems(plain, terms);
        }
        return terms;
    }

    /** The terms of a word in a query. If it has no accents, they include the stems that it would have with some. */
    Set<String> queryTerms(String word) {
        Set<String> terms = terms(word);
        String written = normalised(word);
        if (written.equals(Accents.remove(written))) {
            addAccented(written, Math.max(0, written.length() - ENDING_LENGTH), MOST_ACCENTS, terms);
        }
        return terms;
    }

    private void addAccented(String word, int from, int most, Set<String> terms) {
        for (int at = from; most > 0 && at < word.length(); at++) {
            for (String letter : accentedLetters) {
                if (Accents.remove(letter).charAt(0) == word.charAt(at)) {
                    String accented = word.substring(0, at) + letter + word.substring(at + 1);
                    addStems(accented, terms);
                    addAccented(accented, at + 1, most - 1, terms);
                }
            }
        }
    }

    private void addStems(String word, Set<String> terms) {
        terms.add(stem(word));
        if (language.equals("pt")) {
            // Snowball leaves "canção" and "canções" apart, so the singular is stemmed too.
            char[] letters = word.toCharArray();
            terms.add(stem(new String(letters, 0, new PortugueseMinimalStemmer().stem(letters, letters.length))));
        }
    }

    private String stem(String word) {
        if (algorithm == null) {
            return Accents.remove(word);
        }
        algorithm.setCurrent(word);
        algorithm.stem();
        return Accents.remove(algorithm.getCurrent());
    }

    /** In lower case, with one spelling for each character, and without a possessive or a Turkish suffix after an apostrophe. */
    private String normalised(String word) {
        boolean turkish = language.equals("tr");
        String lower = Normalizer.normalize(INVISIBLE.matcher(word).replaceAll(""), Normalizer.Form.NFKC)
                .toLowerCase(turkish ? Locale.forLanguageTag("tr") : Locale.ROOT)
                .replace('’', '\'')
                .replace('ʼ', '\'');
        int apostrophe = lower.lastIndexOf('\'');
        return apostrophe > 0 && (turkish || lower.endsWith("'s")) ? lower.substring(0, apostrophe) : lower;
    }
}

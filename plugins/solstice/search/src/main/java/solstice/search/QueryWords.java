package solstice.search;

import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the words of a query. In scripts without spaces, what looks like one word may be several. */
final class QueryWords {
    private static final Pattern ONE_SCRIPT = Pattern.compile("(?<han>\\p{IsHan}++)|(?<thai>\\p{IsThai}++)"
            + "|(?<hangul>\\p{IsHangul}++)|\\p{IsKatakana}[\\p{IsKatakana}\\p{Lm}&&[^\\p{IsHan}\\p{IsHiragana}]]++");
    private static final Pattern KOREAN_PARTICLE = Pattern.compile("(?<=..)(?:에서|에게|으로|까지|부터)?[은는이가을를의에도만로와과]?$");

    private QueryWords() {}

    /** The words as they were typed. A run of characters in scripts without spaces counts as one. */
    static List<String> of(String query) {
        List<SearchAnalyzer.Word> words = new ArrayList<>();
        SearchAnalyzer.read(query, word -> {
            int last = words.size() - 1;
            if (last < 0 || !continues(words.get(last), word)) {
                return words.add(word);
            }
            SearchAnalyzer.Word run = words.remove(last);
            return words.add(new SearchAnalyzer.Word(run.text() + word.text(), run.start(), word.end()));
        });
        return words.stream().map(SearchAnalyzer.Word::text).toList();
    }

    /** The words that have hyphens between them, written as one. */
    static List<String> compounds(String query) {
        List<String> joined = new ArrayList<>();
        Compounds compounds = new Compounds(query);
        SearchAnalyzer.read(query, word -> {
            compounds.endingWith(word).forEach(compound -> joined.add(compound.text()));
            return true;
        });
        return joined;
    }

    /**
     * The likely words within a run: those of the JDK's Thai dictionary, a Korean word without its particle, a katakana
     * word, and each pair of Chinese characters. Hiragana between them is grammar, and is left out.
     */
    static List<String> within(String run) {
        List<String> words = new ArrayList<>();
        Matcher part = ONE_SCRIPT.matcher(Normalizer.normalize(run, Normalizer.Form.NFC));
        while (part.find()) {
            if (part.group("han") != null) {
                words.addAll(pairs(part.group()));
            } else if (part.group("thai") != null) {
                words.addAll(thaiWords(part.group()));
            } else if (part.group("hangul") != null) {
                words.add(KOREAN_PARTICLE.matcher(part.group()).replaceFirst(""));
            } else {
                words.add(part.group());
            }
        }
        return words;
    }

    private static boolean continues(SearchAnalyzer.Word run, SearchAnalyzer.Word next) {
        return run.end() == next.start() && WordSplitter.isUnspaced(run.text()) && WordSplitter.isUnspaced(next.text());
    }

    private static List<String> pairs(String text) {
        int[] characters = text.codePoints().toArray();
        return characters.length == 1
                ? List.of(text)
                : IntStream.range(0, characters.length - 1)
                        .mapToObj(at -> new String(characters, at, 2))
                        .toList();
    }

    private static List<String> thaiWords(String text) {
        BreakIterator breaks = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));
        breaks.setText(text);
        List<String> words = new ArrayList<>();
        int start = breaks.first();
        for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
            words.add(text.substring(start, end));
            start = end;
        }
        return words;
    }
}

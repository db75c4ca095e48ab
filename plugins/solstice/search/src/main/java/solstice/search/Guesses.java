package solstice.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.spell.DirectSpellChecker;

/** Finds what a visitor may have meant by a word that no page has. */
record Guesses(IndexSearcher searcher) {
    private static final List<String> FIELDS = List.of(SiteIndex.TITLE, SiteIndex.TEXT);
    private static final int MOST_PER_FIELD = 4;
    private static final int LONGEST_WORD = 40;
    private static final int LONGEST_PART = 12;

    /** Empty if a page has the word itself. */
    List<Phrase> of(String typed, Phrase phrase) throws IOException {
        if (typed.length() > LONGEST_WORD || occurs(phrase)) {
            return List.of();
        }
        return WordSplitter.isUnspaced(typed)
                ? ends(phrase, shortestWord(typed))
                : similar(phrase.positions().get(0).iterator().next());
    }

    /** Terms of the index that are a typo or two away. */
    private List<Phrase> similar(String term) throws IOException {
        DirectSpellChecker checker = new DirectSpellChecker();
        checker.setMaxEdits(term.length() < 7 ? 1 : 2);
        Set<String> terms = new TreeSet<>();
        for (String field : FIELDS) {
            Stream.of(checker.suggestSimilar(new Term(field, term), MOST_PER_FIELD, searcher.getIndexReader()))
                    .forEach(guess -> terms.add(guess.string));
        }
        return terms.stream().map(Phrase::ofTerm).toList();
    }

    /** The longest start and the longest end of a run that a page has, since the run may be a compound. */
    private List<Phrase> ends(Phrase run, int shortest) throws IOException {
        List<IntFunction<Phrase>> sides =
                List.of(length -> run.slice(0, length), length -> run.slice(run.length() - length, run.length()));
        List<Phrase> found = new ArrayList<>();
        for (IntFunction<Phrase> side : sides) {
            for (int length = Math.min(run.length() - 1, LONGEST_PART); length >= shortest; length--) {
                if (occurs(side.apply(length))) {
                    found.add(side.apply(length));
                    break;
                }
            }
        }
        return found;
    }

    /** Fewer characters than this would be found by chance. */
    private static int shortestWord(String run) {
        return switch (Character.UnicodeScript.of(run.codePointAt(0))) {
            case HAN, HANGUL -> 2;
            case HIRAGANA, KATAKANA -> 3;
            default -> 4;
        };
    }

    private boolean occurs(Phrase phrase) throws IOException {
        for (String field : FIELDS) {
            if (searcher.count(phrase.toQuery(field)) > 0) {
                return true;
            }
        }
        return false;
    }
}

package solstice.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;

/**
 * One thing that a query looks for: a word, the parts of one, or a run of characters in a script without spaces.
 *
 * @param positions for each word or character in turn, the terms of which a page must have one there
 */
record Phrase(List<Set<String>> positions) {
    static Phrase ofTerm(String term) {
        return new Phrase(List.of(Set.of(term)));
    }

    static Phrase of(String typed, Stemmer stemmer) {
        List<Set<String>> positions = new ArrayList<>();
        SearchAnalyzer.read(typed, word -> positions.add(stemmer.queryTerms(word.text())));
        return new Phrase(positions);
    }

    int length() {
        return positions.size();
    }

    Phrase slice(int from, int to) {
        return new Phrase(positions.subList(from, to));
    }

    Query toQuery(String field) {
        if (length() == 1) {
            SynonymQuery.Builder word = new SynonymQuery.Builder(field);
            positions.get(0).forEach(term -> word.addTerm(new Term(field, term)));
            return word.build();
        }
        // The characters of a run have one term each. The parts of a word are looked up as they were typed.
        return new PhraseQuery(
                field, positions.stream().map(terms -> terms.iterator().next()).toArray(String[]::new));
    }

    /** Whether a text ends with this phrase, given the terms of each of its words. */
    boolean ends(List<Set<String>> text) {
        int start = text.size() - length();
        return start >= 0
                && IntStream.range(0, length())
                        .noneMatch(at -> Collections.disjoint(positions.get(at), text.get(start + at)));
    }
}

package solstice.search;

import dev.solstice.content.ContentSource;
import dev.solstice.render.component.PageContext;
import dev.solstice.value.Markup;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.util.BytesRef;

/** One query. Any text is one: it is only ever split into words. */
final class Search {
    record Hit(int document, ContentSource.Item item, double score) {}

    private static final int MOST_WORDS = 10;
    private static final int MOST_HITS = 500;
    private static final int MOST_GUESSES = 4;
    private static final float GUESS_WEIGHT = 0.3f;

    /** Each word counts this much of the one before. */
    private static final double DECAY = 0.8;

    private final SiteIndex index;
    private final IndexSearcher searcher;
    private final List<String> typed = new ArrayList<>();
    private final Set<String> terms = new HashSet<>();
    private final BooleanQuery.Builder query = new BooleanQuery.Builder();

    /** The weights are by field. */
    Search(SiteIndex index, IndexSearcher searcher, String text, Map<String, Float> weights, boolean fuzzy)
            throws IOException {
        this.index = index;
        this.searcher = searcher;
        Set<String> words = new LinkedHashSet<>();
        index.words.read(text, word -> {
            if (words.add(word.term())) {
                typed.add(text.substring(word.start(), word.end()));
            }
            return words.size() < MOST_WORDS;
        });
        double weight = 1;
        for (String word : words) {
            add(word, weights, weight);
            for (String guess : fuzzy ? guesses(word) : Set.<String>of()) {
                add(guess, weights, weight * GUESS_WEIGHT);
            }
            weight *= DECAY;
        }
    }

    private void add(String term, Map<String, Float> weights, double weight) {
        terms.add(term);
        weights.forEach((field, factor) -> {
            if (factor > 0) {
                query.add(
                        new BoostQuery(new TermQuery(new Term(field, term)), (float) (factor * weight)),
                        BooleanClause.Occur.SHOULD);
            }
        });
    }

    /** Words of the index that are a slip or two away, for one that it does not have. */
    private Set<String> guesses(String word) throws IOException {
        IndexReader reader = searcher.getIndexReader();
        Set<String> guesses = new TreeSet<>();
        if (word.length() > 40
                || reader.docFreq(new Term(SiteIndex.TEXT, word)) + reader.docFreq(new Term(SiteIndex.TITLE, word))
                        > 0) {
            return guesses;
        }
        DirectSpellChecker checker = new DirectSpellChecker();
        checker.setMaxEdits(word.length() < 7 ? 1 : 2);
        for (String field : List.of(SiteIndex.TITLE, SiteIndex.TEXT)) {
            Stream.of(checker.suggestSimilar(new Term(field, word), MOST_GUESSES, reader))
                    .forEach(guess -> guesses.add(guess.string));
        }
        return guesses;
    }

    /** The best first, of those groups or, without any, of all. */
    List<Hit> hits(List<String> groups, List<ContentSource.Scorer> scorers) throws IOException {
        BooleanQuery.Builder whole = new BooleanQuery.Builder().add(query.build(), BooleanClause.Occur.MUST);
        if (!groups.isEmpty()) {
            whole.add(
                    new TermInSetQuery(
                            SiteIndex.GROUP, groups.stream().map(BytesRef::new).toList()),
                    BooleanClause.Occur.FILTER);
        }
        ScoreDoc[] best = searcher.search(whole.build(), MOST_HITS).scoreDocs;
        Arrays.sort(best, Comparator.comparingInt(hit -> hit.doc));
        SortedNumericDocValues ids = MultiDocValues.getSortedNumericValues(searcher.getIndexReader(), SiteIndex.ID);
        List<Hit> hits = new ArrayList<>();
        for (ScoreDoc hit : best) {
            if (ids.advanceExact(hit.doc)) {
                index.item(ids.nextValue())
                        .ifPresent(item -> hits.add(new Hit(
                                hit.doc,
                                item,
                                scorers.stream()
                                        .mapToDouble(scorer -> scorer.factor(item, typed))
                                        .reduce(hit.score, (score, factor) -> score * factor))));
            }
        }
        return hits.stream()
                .filter(hit -> hit.score() > 0)
                .sorted(Comparator.comparingDouble(Hit::score)
                        .reversed()
                        .thenComparing(hit -> hit.item().path()))
                .toList();
    }

    /** A hit as templates see it. */
    PhpArray describe(Hit hit, PageContext page, int length) {
        try {
            Document stored = searcher.storedFields().document(hit.document());
            String title = stored.get(SiteIndex.TITLE);
            return PhpArray.builder()
                    .put("title", title)
                    .put("markedTitle", new Markup(index.words.excerpt(title, terms, title.length())))
                    .put("url", page.url(Urls.encode(hit.item().path(), "/")))
                    .put("description", stored.get(SiteIndex.DESCRIPTION))
                    .put("excerpt", new Markup(index.words.excerpt(stored.get(SiteIndex.TEXT), terms, length)))
                    .put("group", hit.item().group())
                    .put("label", hit.item().label())
                    .put("score", hit.score())
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

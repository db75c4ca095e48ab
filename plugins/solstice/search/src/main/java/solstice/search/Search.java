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
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;

/** One query. Any text is one: it is only ever split into words. */
final class Search {
    record Hit(int document, ContentSource.Item item, double score) {}

    private static final int MOST_WORDS = 10;
    private static final int MOST_HITS = 500;
    private static final int MOST_PARTS = 12;
    private static final float PART_WEIGHT = 0.5f;
    private static final float GUESS_WEIGHT = 0.3f;

    /** Each word counts this much of the one before. */
    private static final double DECAY = 0.8;

    final Highlighter highlighter;

    private final SiteIndex index;
    private final IndexSearcher searcher;
    private final List<String> typed = new ArrayList<>();
    private final Set<Phrase> phrases = new HashSet<>();

    private final BooleanQuery.Builder query = new BooleanQuery.Builder();

    /** The weights are by field. */
    Search(SiteIndex index, IndexSearcher searcher, String text, Map<String, Float> weights, boolean fuzzy)
            throws IOException {
        this.index = index;
        this.searcher = searcher;
        Stemmer stemmer = index.analyzer.newStemmer();
        this.highlighter = new Highlighter(phrases, stemmer);
        double weight = 1;
        for (String word : QueryWords.of(text)) {
            if (typed.size() == MOST_WORDS) {
                break;
            }
            Phrase phrase = Phrase.of(word, stemmer);
            if (!add(phrase, weights, weight)) {
                continue;
            }
            typed.add(word);
            addLesser(QueryWords.within(word), stemmer, weights, weight);
            addLesser(JoinedWords.formsInQuery(word), stemmer, weights, weight);
            for (Phrase guess : fuzzy ? new Guesses(searcher).of(word, phrase) : List.<Phrase>of()) {
                add(guess, weights, weight * GUESS_WEIGHT);
            }
            weight *= DECAY;
        }
        addLesser(QueryWords.compounds(text), stemmer, weights, 1);
    }

    /** Adds parts or other spellings of what was typed, which count less than it does. */
    private void addLesser(List<String> texts, Stemmer stemmer, Map<String, Float> weights, double weight) {
        texts.stream().limit(MOST_PARTS).forEach(text -> add(Phrase.of(text, stemmer), weights, weight * PART_WEIGHT));
    }

    /** False if the phrase is empty, or is in the query already. */
    private boolean add(Phrase phrase, Map<String, Float> weights, double weight) {
        if (phrase.length() == 0 || !phrases.add(phrase)) {
            return false;
        }
        weights.forEach((field, factor) -> {
            if (factor > 0) {
                query.add(new BoostQuery(phrase.toQuery(field), (float) (factor * weight)), BooleanClause.Occur.SHOULD);
            }
        });
        return true;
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
                    .put("markedTitle", new Markup(highlighter.excerpt(title, title.length())))
                    .put("url", page.url(Urls.encode(hit.item().path(), "/")))
                    .put("description", stored.get(SiteIndex.DESCRIPTION))
                    .put("excerpt", new Markup(highlighter.excerpt(stored.get(SiteIndex.TEXT), length)))
                    .put("group", hit.item().group())
                    .put("label", hit.item().label())
                    .put("score", hit.score())
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

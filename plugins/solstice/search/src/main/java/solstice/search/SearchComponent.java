package solstice.search;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.content.ContentSource;
import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.Outcome;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** {@code search} */
record SearchComponent(ComponentContext context, Indexes indexes, List<ContentSource.Scorer> scorers)
        implements Component {
    static final Property<String> PARAMETER = Property.text("queryParameter", "q")
            .describedAs("The field of the address or the form that has the query.");
    static final Property<Long> PER_PAGE = Property.integer("perPage", 10).describedAs("How many results a page has.");
    static final Property<Boolean> FUZZY =
            Property.flag("fuzzy", true).describedAs("Whether a word that is found nowhere is taken for a slip.");
    static final Property<PhpArray> WEIGHTS = Property.dictionary("weights")
            .describedAs("How much title, description and text count. Without this: 4, 2 and 1.");
    static final Property<List<String>> GROUPS = Property.list("groups")
            .describedAs("Only these are searched: pages, posts, categories, or the name of a collection.");
    static final Property<Long> PER_GROUP =
            Property.integer("perGroup", 0).describedAs("The most results from one group, or 0 for any number.");
    static final Property<PhpArray> LABELS =
            Property.dictionary("labels").describedAs("Your own label for each group.");
    static final Property<Long> EXCERPT =
            Property.integer("excerptLength", 200).describedAs("About how many characters an excerpt has.");

    private static final int LONGEST_QUERY = 500;

    @Override
    public Outcome onRun() {
        String query = context.input().fields().get(context.get(PARAMETER)) instanceof String text
                ? Texts.substring(text, 0, LONGEST_QUERY).strip()
                : "";
        context.share("query", query);
        context.share("queryParameter", context.get(PARAMETER));
        Indexes.View view =
                query.isEmpty() ? new Indexes.View(Optional.empty(), true) : indexes.viewFor(context.page());
        Paginator results = view.index()
                .map(index -> index.search(
                        searcher -> page(new Search(index, searcher, query, weights(), context.get(FUZZY)), query)))
                .orElseGet(() -> new Paginator(PhpArray.EMPTY, 0, 1, 1, PhpArray.EMPTY));
        PhpArray groups = PhpArray.EMPTY;
        for (Object result : results.items().values()) {
            Object group = DotPath.get(result, "group", "");
            groups = groups.with(
                    group,
                    PhpArray.EMPTY
                            .with("label", DotPath.get(result, "label", null))
                            .with(
                                    "results",
                                    Values.wrap(Values.wrap(groups.get(group)).get("results"))
                                            .plus(result)));
        }
        context.share("results", results);
        context.share("groups", groups);
        context.share("incomplete", !view.complete());
        return Outcome.NONE;
    }

    private Paginator page(Search search, String query) throws IOException {
        List<String> only = context.get(GROUPS);
        long most = context.get(PER_GROUP) > 0 ? context.get(PER_GROUP) : Long.MAX_VALUE;
        Map<String, Integer> counts = new HashMap<>();
        List<Search.Hit> hits = search.hits(only, scorers).stream()
                .filter(hit -> counts.merge(hit.item().group(), 1, Integer::sum) <= most)
                .toList();
        long size = Math.max(1, Math.min(context.get(PER_PAGE), 500));
        long number =
                Math.max(1, Math.min(Values.toLong(context.input().fields().get("page")), Integer.MAX_VALUE));
        int length = (int) Math.max(20, Math.min(context.get(EXCERPT), 5000));
        PhpArray labels = context.get(LABELS);
        PhpArray shown = PhpArray.listOf(hits.stream()
                .skip((number - 1) * size)
                .limit(size)
                .map(hit -> search.describe(hit, context.page(), length)
                        .with(
                                "label",
                                requireNonNullElse(
                                        labels.get(hit.item().group()),
                                        hit.item().label())))
                .toList());
        return new Paginator(
                shown,
                hits.size(),
                size,
                number,
                PhpArray.EMPTY
                        .with("path", context.page().url(context.page().visit().path()))
                        .with("query", PhpArray.EMPTY.with(context.get(PARAMETER), query)));
    }

    private Map<String, Float> weights() {
        Map<String, Float> weights =
                new TreeMap<>(Map.of(SiteIndex.TITLE, 4f, SiteIndex.DESCRIPTION, 2f, SiteIndex.TEXT, 1f));
        weights.replaceAll((field, usual) ->
                (float) Math.min(1000, Values.toDouble(DotPath.get(context.get(WEIGHTS), field, (double) usual))));
        return weights;
    }
}

package dev.solstice.render;

import dev.solstice.value.Budget;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The style sheets, scripts and feeds that code and components add to {@code {% styles %}} and {@code {% scripts %}}. */
public final class InjectedAssets {
    public enum Kind {
        CSS,
        RSS,
        JS
    }

    private static final List<String> OWN_ATTRIBUTES = List.of("build", "order", "alias", "depends");
    private static final long USUAL_ORDER = 500;

    private record Item(Kind kind, String url, PhpArray attributes) {
        long order() {
            return Values.toLong(DotPath.get(attributes, "order", USUAL_ORDER));
        }

        /** By its alias, or by its path. */
        boolean isCalled(String name) {
            return name.equals(attributes.get("alias")) || url.equals(name) || url.endsWith("/" + name);
        }
    }

    private final List<Item> items = new ArrayList<>(0);

    /** The first to add an address or an alias wins. */
    void add(Kind kind, String url, PhpArray attributes) {
        Object alias = attributes.get("alias");
        if (items.stream()
                .noneMatch(item -> item.kind() == kind
                        && (item.url().equals(url)
                                || (alias != null
                                        && alias.equals(item.attributes().get("alias")))))) {
            items.add(new Item(kind, url, attributes));
        }
    }

    /** In the order added, unless {@code order} or {@code depends} says otherwise. */
    public String tags(Kind kind, Budget budget) {
        List<Item> candidates = items.stream()
                .filter(item -> item.kind() == kind)
                .sorted(Comparator.comparingLong(Item::order))
                .toList();
        Set<Item> ordered = new LinkedHashSet<>();
        candidates.forEach(item -> place(item, candidates, ordered, new HashSet<>(), budget));
        return ordered.stream().map(InjectedAssets::tag).collect(Collectors.joining());
    }

    /** A dependency that nobody added is taken to be in the layout already. */
    private static void place(Item item, List<Item> candidates, Set<Item> ordered, Set<Item> waiting, Budget budget) {
        if (ordered.contains(item)) {
            return;
        }
        if (!waiting.add(item)) {
            throw new PhpError("the asset " + item.url() + " depends on itself");
        }
        for (Object name : Values.wrap(item.attributes().get("depends")).values()) {
            budget.step();
            candidates.stream()
                    .filter(other -> other.isCalled(Values.toText(name)))
                    .forEach(other -> place(other, candidates, ordered, waiting, budget));
        }
        ordered.add(item);
    }

    private static String tag(Item item) {
        Object build = item.attributes().get("build");
        String url = item.url() + (build == null ? "" : "?" + (build.equals("core") ? "v1" : Values.toText(build)));
        PhpArray.Builder attributes = switch (item.kind()) {
            case CSS -> PhpArray.builder().put("rel", "stylesheet").put("href", url);
            case RSS ->
                PhpArray.builder()
                        .put("rel", "alternate")
                        .put("href", url)
                        .put("title", "RSS")
                        .put("type", "application/rss+xml");
            case JS -> PhpArray.builder().put("src", url);
        };
        String written = Html.attributes(attributes
                .mergeAll(item.attributes()
                        .filter(attribute ->
                                !OWN_ATTRIBUTES.contains(attribute.key().toString())))
                .build());
        return item.kind() == Kind.JS ? "<script" + written + "></script>\n" : "<link" + written + ">\n";
    }
}

package dev.solstice.content;

import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Website;
import dev.solstice.value.Reads;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A bean that lists what search and the sitemap may show. Only what an anonymous visitor then gets at each path is used. */
public interface ContentSource {
    /**
     * One thing that has a page.
     *
     * @param path decoded, from the site's root, with a slash first
     * @param group results can be limited by it
     * @param label says to visitors what kind of thing it is
     * @param version equal for as long as the thing is unchanged
     * @param texts its own text or HTML, of which the pieces that the page shows are indexed. If null, the page's main text is.
     */
    record Item(
            String path,
            String title,
            String group,
            String label,
            Instant modified,
            Object version,
            @Nullable Supplier<List<String>> texts) {}

    /** A bean that moves results up or down. */
    @FunctionalInterface
    interface Scorer {
        /** What to multiply the score by. The words are those of the query. */
        double factor(Item item, List<String> words);
    }

    /** It is asked again after the theme, a setting or a record has changed, and at any expiry that it notes. */
    List<Item> items(Website site, Snapshot theme, Reads reads);
}

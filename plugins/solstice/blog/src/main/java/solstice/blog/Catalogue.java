package solstice.blog;

import dev.solstice.model.DataClock;
import dev.solstice.model.Trees;
import dev.solstice.render.component.PageContext;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** The categories with their numbers of posts. They are kept until data changes or a scheduled post appears. */
@Service
class Catalogue {

    record Shelf(
            long id,
            long parent,
            String name,
            String slug,
            String description,
            @Nullable Instant createdAt,
            @Nullable Instant updatedAt,
            int depth,
            Supplier<Map<Long, Long>> counts,
            List<Shelf> children) {
        Stream<Shelf> withDescendants() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Shelf::withDescendants));
        }

        /** Its own that visitors can see. */
        long posts() {
            return counts.get().getOrDefault(id, 0L);
        }

        long allPosts() {
            return withDescendants().mapToLong(Shelf::posts).sum();
        }
    }

    /** It holds until the next scheduled post appears, if there is one. */
    record Contents(long changes, @Nullable Instant until, List<Shelf> roots, Map<Long, Shelf> byId) {
        /** In any letter case, unless a slug matches exactly. */
        Optional<Shelf> bySlug(String slug) {
            return byId.values().stream()
                    .filter(shelf -> shelf.slug().equalsIgnoreCase(slug))
                    .min(Comparator.comparing(shelf -> !shelf.slug().equals(slug)));
        }
    }

    private final EntityManager entities;
    private final Trees trees;
    private final DataClock clock;
    private volatile Contents known = new Contents(-1, null, List.of(), Map.of());

    Catalogue(EntityManager entities, Trees trees, DataClock clock) {
        this.entities = entities;
        this.trees = trees;
        this.clock = clock;
    }

    /** Call it before reading any post for a page, so that the page leaves the cache when the next post appears. */
    Contents forPage(PageContext page) {
        Contents contents = current();
        Optional.ofNullable(contents.until()).ifPresent(page.execution().reads()::noteExpiry);
        return contents;
    }

    Contents current() {
        Contents contents = known;
        return holds(contents) ? contents : renew();
    }

    private boolean holds(Contents contents) {
        return contents.changes() == clock.changes()
                && (contents.until() == null || Instant.now().isBefore(contents.until()));
    }

    private synchronized Contents renew() {
        if (!holds(known)) {
            long changes = clock.changes();
            Instant now = Instant.now();
            Instant next = entities.createQuery(
                            "select min(publishedAt) from BlogPost where published and publishedAt > :now",
                            Instant.class)
                    .setParameter("now", now)
                    .getSingleResult();
            Supplier<Map<Long, Long>> counts = SingletonSupplier.of(() -> count(now));
            List<Shelf> roots = shelves(trees.roots(Category.class), 0, counts);
            Map<Long, Shelf> byId = new LinkedHashMap<>();
            roots.stream().flatMap(Shelf::withDescendants).forEach(shelf -> byId.put(shelf.id(), shelf));
            known = new Contents(changes, next, roots, byId);
        }
        return known;
    }

    /** All posts less the hidden ones, since joining the many visible ones takes ten times as long. */
    private Map<Long, Long> count(Instant now) {
        Map<Long, Long> counts = new HashMap<>();
        List<?> rows = entities.createNativeQuery("""
        select category_id, count(*) from solstice_blog_posts_categories group by category_id
        union all
        select category_id, -count(*) from solstice_blog_posts_categories where post_id in (
            select id from solstice_blog_posts
            where not published or published_at is null or published_at > :now or deleted_at is not null)
        group by category_id""").setParameter("now", now).getResultList();
        for (Object row : rows) {
            Object[] cells = (Object[]) row;
            counts.merge(((Number) cells[0]).longValue(), ((Number) cells[1]).longValue(), Long::sum);
        }
        return counts;
    }

    private static List<Shelf> shelves(
            List<Trees.Node<Category>> nodes, long parent, Supplier<Map<Long, Long>> counts) {
        return nodes.stream()
                .map(node -> {
                    Category category = node.model();
                    return new Shelf(
                            category.id(),
                            parent,
                            category.name,
                            category.slug,
                            category.description,
                            category.createdAt,
                            category.updatedAt,
                            node.depth(),
                            counts,
                            shelves(node.children(), category.id(), counts));
                })
                .toList();
    }
}

package solstice.blog;

import dev.solstice.content.ContentSource;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.Website;
import dev.solstice.value.Reads;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The posts that visitors can see, and the categories that have any, for search and the sitemap. */
@Service
class PostSource implements ContentSource {
    private final EntityManager entities;
    private final Catalogue catalogue;

    PostSource(EntityManager entities, Catalogue catalogue) {
        this.entities = entities;
        this.catalogue = catalogue;
    }

    @Override
    public List<Item> items(Website site, Snapshot theme, Reads reads) {
        return BlogPages.forPosts(theme)
                .map(page -> {
                    Catalogue.Contents contents = catalogue.current();
                    Optional.ofNullable(contents.until()).ifPresent(reads::noteExpiry);
                    return Stream.concat(posts(page, site.timezone()), categories(theme, contents))
                            .toList();
                })
                .orElse(List.of());
    }

    private Stream<Item> posts(ThemeTemplate page, ZoneId zone) {
        Map<Long, String> categories = new HashMap<>();
        if (page.settings().text("url").contains(":category")) {
            entities.createQuery("select p.id, c.slug from BlogPost p join p.categories c order by c.name", Tuple.class)
                    .getResultList()
                    .forEach(row -> categories.putIfAbsent(row.get(0, Long.class), row.get(1, String.class)));
        }
        return entities
                .createQuery(
                        "select id, slug, publishedAt, title, updatedAt, version from BlogPost where published and publishedAt <= :now",
                        Tuple.class)
                .setParameter("now", Instant.now())
                .getResultList()
                .stream()
                .flatMap(row -> {
                    long id = row.get(0, Long.class);
                    return BlogPages.pathOf(
                            new BlogPages.Place(
                                    id, row.get(1, String.class), categories.get(id), row.get(2, Instant.class)),
                            page,
                            zone)
                            .map(path -> new Item(
                                    Urls.decode(path),
                                    row.get(3, String.class),
                                    "posts",
                                    "Post",
                                    row.get(4, Instant.class),
                                    List.of(id, row.get(5)),
                                    () -> textsOf(id)))
                            .stream();
                });
    }

    private static Stream<Item> categories(Snapshot theme, Catalogue.Contents contents) {
        return BlogPages.forCategories(theme).stream()
                .flatMap(page -> contents.byId().values().stream()
                        .filter(shelf -> shelf.allPosts() > 0)
                        .flatMap(shelf -> BlogPages.pathOf(shelf, page)
                                .map(path -> new Item(
                                        Urls.decode(path),
                                        shelf.name(),
                                        "categories",
                                        "Category",
                                        page.file().modified(),
                                        List.of(shelf.name(), shelf.description()),
                                        () -> List.of(Html.escape(shelf.description()))))
                                .stream()));
    }

    private List<String> textsOf(long id) {
        return entities
                .createQuery("select contentHtml, excerpt from BlogPost where id = :id", Tuple.class)
                .setParameter("id", id)
                .getResultList()
                .stream()
                .flatMap(row -> Stream.of(row.get(0, String.class), Html.escape(row.get(1, String.class))))
                .toList();
    }
}

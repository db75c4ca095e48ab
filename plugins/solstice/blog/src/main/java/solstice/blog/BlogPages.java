package solstice.blog;

import dev.solstice.render.component.Property;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pages of a theme that show a post or a category, and the URL parameters that they want. */
final class BlogPages {

    private BlogPages() {}

    /** The first page that shows any post by its slug. */
    static Optional<ThemeTemplate> forPosts(Snapshot theme) {
        return theme.templates(TemplateKind.PAGE).stream()
                .filter(page -> postParameter(page).isPresent())
                .findFirst();
    }

    static Optional<ThemeTemplate> forCategories(Snapshot theme) {
        return theme.templates(TemplateKind.PAGE).stream()
                .filter(page -> categoryParameter(page).isPresent())
                .findFirst();
    }

    /** What a post's address can be made from. */
    record Place(
            long id,
            String slug,
            @Nullable String category,
            @Nullable Instant date) {
        static Place of(Post post) {
            return new Place(
                    post.id(),
                    post.slug,
                    post.categories.stream()
                            .findFirst()
                            .map(category -> category.slug)
                            .orElse(null),
                    post.publishedAt);
        }
    }

    static PhpArray parameters(Place post, @Nullable ThemeTemplate page, ZoneId zone) {
        PhpArray.Builder parameters =
                PhpArray.builder().put("id", post.id()).put("slug", post.slug()).put("category", post.category());
        if (post.date() != null) {
            String[] date = LocalDate.ofInstant(post.date(), zone).toString().split("-", -1);
            parameters.put("year", date[0]).put("month", date[1]).put("day", date[2]);
        }
        Optional.ofNullable(page)
                .flatMap(BlogPages::postParameter)
                .ifPresent(name -> parameters.put(name, post.slug()));
        return parameters.build();
    }

    /** From the site's root. */
    static Optional<String> pathOf(Place post, ThemeTemplate page, ZoneId zone) {
        return page.url().map(url -> url.link(parameters(post, page, zone)));
    }

    static Optional<String> pathOf(Catalogue.Shelf category, ThemeTemplate page) {
        return pathOf(category, page, PhpArray.EMPTY);
    }

    static Optional<String> pathOf(Catalogue.Shelf category, ThemeTemplate page, PhpArray moreParameters) {
        return page.url()
                .map(url -> url.link(PhpArray.EMPTY
                        .with("id", category.id())
                        .with("slug", category.slug())
                        .with(categoryParameter(page).orElse("slug"), category.slug())
                        .withAll(moreParameters)));
    }

    private static Optional<String> postParameter(ThemeTemplate page) {
        return parameter(page, "blogPost", PostPage.SLUG);
    }

    private static Optional<String> categoryParameter(ThemeTemplate page) {
        return parameter(page, "blogPosts", PostList.CATEGORY);
    }

    private static Optional<String> parameter(ThemeTemplate page, String component, Property<String> property) {
        return page.settings().components().stream()
                .filter(declared -> declared.name().equals(component))
                .flatMap(declared -> property.parameterIn(declared.properties()).stream())
                .findFirst();
    }
}

package solstice.blog;

import dev.solstice.render.component.Property;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pages of a theme that show a post or a category, and the URL parameters that they want. */
final class BlogPages {
    private static final Pattern PARAMETER = Pattern.compile("\\{\\{\\s*+:([\\w-]++)\\s*+}}");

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

    static PhpArray parameters(Post post, @Nullable ThemeTemplate page, ZoneId zone) {
        PhpArray.Builder parameters = PhpArray.builder()
                .put("id", post.id())
                .put("slug", post.slug)
                .put(
                        "category",
                        post.categories.stream()
                                .findFirst()
                                .map(category -> category.slug)
                                .orElse(null));
        if (post.publishedAt != null) {
            String[] date =
                    LocalDate.ofInstant(post.publishedAt, zone).toString().split("-", -1);
            parameters.put("year", date[0]).put("month", date[1]).put("day", date[2]);
        }
        Optional.ofNullable(page).flatMap(BlogPages::postParameter).ifPresent(name -> parameters.put(name, post.slug));
        return parameters.build();
    }

    /** From the site's root. */
    static Optional<String> pathOf(Post post, ThemeTemplate page, ZoneId zone) {
        return page.url().map(url -> url.link(parameters(post, page, zone)));
    }

    static Optional<String> pathOf(Catalogue.Shelf category, ThemeTemplate page) {
        return page.url()
                .map(url -> url.link(PhpArray.EMPTY
                        .with("id", category.id())
                        .with("slug", category.slug())
                        .with(categoryParameter(page).orElse("slug"), category.slug())));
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
                .map(declared -> PARAMETER.matcher(
                        Values.toText(DotPath.get(declared.properties(), property.name(), property.fallback()))))
                .filter(Matcher::matches)
                .map(parameter -> parameter.group(1))
                .findFirst();
    }
}

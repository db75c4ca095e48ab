package solstice.blog;

import dev.solstice.content.MenuItemType;
import dev.solstice.render.component.PageContext;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** The blog's kinds of menu item, under the names that Winter.Blog gives them. */
@Configuration(proxyBeanMethods = false)
class BlogMenus {
    /** No menu can use more, and each is a row to read. */
    private static final int MOST_POSTS = 200;

    private final Supplier<Blog> blog;
    private final Catalogue catalogue;

    BlogMenus(ObjectProvider<Blog> blog, Catalogue catalogue) {
        this.blog = SingletonSupplier.of(blog::getObject);
        this.catalogue = catalogue;
    }

    @Bean
    MenuItemType blogPostItem() {
        return new MenuItemType(
                "blog-post",
                "Blog post",
                theme -> {
                    PhpArray.Builder options = PhpArray.builder();
                    blog.get().posts(latest()).forEach(post -> options.put(post.id(), post.title));
                    return PhpArray.EMPTY.with("reference", MenuItemType.choice("Post", options.build()));
                },
                (page, item) -> posts(page, item, latest().withId(Values.toLong(item.get("reference")))).stream()
                        .findFirst());
    }

    @Bean
    MenuItemType allBlogPostsItem() {
        return new MenuItemType(
                "all-blog-posts",
                "Latest blog posts",
                theme -> MenuItemType.replacing(PhpArray.EMPTY),
                (page, item) -> holding(posts(page, item, latest())));
    }

    @Bean
    MenuItemType categoryPostsItem() {
        return new MenuItemType(
                "category-blog-posts",
                "Posts of a blog category",
                theme -> MenuItemType.replacing(categoryField()),
                (page, item) -> shelfOf(page, item)
                        .flatMap(shelf -> holding(posts(
                                page,
                                item,
                                latest().inCategories(
                                                shelf.withDescendants().map(Catalogue.Shelf::id), page.execution())))));
    }

    @Bean
    MenuItemType blogCategoryItem() {
        return new MenuItemType(
                "blog-category",
                "Blog category",
                theme -> MenuItemType.replacing(
                        categoryField().with("nesting", MenuItemType.flag("With the categories below it"))),
                (page, item) -> shelfOf(page, item)
                        .flatMap(shelf ->
                                categories(page, item, List.of(shelf), Values.isTrue(item.get("nesting"))).stream()
                                        .findFirst()));
    }

    @Bean
    MenuItemType allBlogCategoriesItem() {
        return new MenuItemType(
                "all-blog-categories",
                "All blog categories",
                theme -> MenuItemType.replacing(PhpArray.EMPTY),
                (page, item) -> holding(categories(
                        page, item, List.copyOf(catalogue.forPage(page).byId().values()), false)));
    }

    private static Selection latest() {
        return new Selection(Selection.Kind.POST)
                .visible()
                .orderBy("published_at", true)
                .slice(0, MOST_POSTS);
    }

    private PhpArray categoryField() {
        PhpArray.Builder options = PhpArray.builder();
        catalogue.current().byId().forEach((id, shelf) -> options.put(id, "– ".repeat(shelf.depth()) + shelf.name()));
        return PhpArray.EMPTY.with("reference", MenuItemType.choice("Category", options.build()));
    }

    private Optional<Catalogue.Shelf> shelfOf(PageContext page, PhpArray item) {
        return Optional.ofNullable(catalogue.forPage(page).byId().get(Values.toLong(item.get("reference"))));
    }

    private List<MenuItemType.Target> posts(PageContext page, PhpArray item, Selection selection) {
        catalogue.forPage(page);
        return named(page, item).or(() -> BlogPages.forPosts(page.theme())).stream()
                .flatMap(target -> blog.get().posts(selection).stream()
                        .map(post -> new MenuItemType.Target(
                                post.title,
                                BlogPages.pathOf(
                                                BlogPages.Place.of(post),
                                                target,
                                                page.execution().zone())
                                        .orElse(null),
                                List.of())))
                .toList();
    }

    private static List<MenuItemType.Target> categories(
            PageContext page, PhpArray item, List<Catalogue.Shelf> shelves, boolean nested) {
        return named(page, item).or(() -> BlogPages.forCategories(page.theme())).stream()
                .flatMap(target -> shelves.stream()
                        .map(shelf -> new MenuItemType.Target(
                                shelf.name(),
                                BlogPages.pathOf(shelf, target).orElse(null),
                                nested ? categories(page, item, shelf.children(), true) : List.of())))
                .toList();
    }

    private static Optional<ThemeTemplate> named(PageContext page, PhpArray item) {
        return Optional.ofNullable(page.theme().template(TemplateKind.PAGE, Values.toText(item.get("cmsPage"))));
    }

    private static Optional<MenuItemType.Target> holding(List<MenuItemType.Target> children) {
        return Optional.of(new MenuItemType.Target("", null, children));
    }
}

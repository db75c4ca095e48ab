package solstice.blog;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Acting;
import dev.solstice.backend.dashboard.DashboardWidget;
import dev.solstice.backend.records.Screen;
import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.component.Property;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Values;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

@Configuration(proxyBeanMethods = false)
class BlogPlugin {
    /** The permission, and the screen. */
    static final String POSTS = "solstice.blog.posts";

    /** The permission to decide whether and when posts appear. */
    static final String PUBLISH = "solstice.blog.publish";

    /** Made when a page first needs it, so that the start does not wait for it. */
    private final Supplier<Blog> blog;

    BlogPlugin(ObjectProvider<Blog> blog) {
        this.blog = SingletonSupplier.of(blog::getObject);
    }

    @Bean
    ComponentType<PostList> blogPosts() {
        return type(
                "blogPosts",
                "A list of posts, page by page.",
                context -> new PostList(context, blog.get()),
                PostList.PAGE,
                PostList.CATEGORY,
                PostList.PER_PAGE,
                PostList.NO_POSTS,
                PostList.SORT,
                PostList.CATEGORY_PAGE,
                PostList.POST_PAGE,
                PostList.EXCEPT_POSTS,
                PostList.EXCEPT_CATEGORIES);
    }

    @Bean
    ComponentType<PostPage> blogPost() {
        return type(
                        "blogPost",
                        "One post, by its slug.",
                        context -> new PostPage(context, blog.get()),
                        PostPage.SLUG,
                        PostList.CATEGORY_PAGE)
                .method("nextPost", (page, call) -> page.neighbour(true))
                .method("previousPost", (page, call) -> page.neighbour(false));
    }

    @Bean
    ComponentType<CategoryList> blogCategories() {
        return type(
                "blogCategories",
                "The blog's categories, nested.",
                context -> new CategoryList(context, blog.get()),
                CategoryList.SLUG,
                CategoryList.EMPTY,
                PostList.CATEGORY_PAGE);
    }

    @Bean
    ComponentType<Feed> blogRssFeed() {
        return type(
                "blogRssFeed",
                "Makes its page an RSS feed of the posts.",
                context -> new Feed(context, blog.get()),
                PostList.CATEGORY,
                Feed.SORT,
                PostList.PER_PAGE,
                Feed.BLOG_PAGE,
                PostList.POST_PAGE);
    }

    @Bean
    PhpClass blogPostClass() {
        return QueryBuilder.type(Selection.Kind.POST, blog);
    }

    @Bean
    PhpClass blogCategoryClass() {
        return QueryBuilder.type(Selection.Kind.CATEGORY, blog);
    }

    @Bean
    Screen.Link blogPostLink() {
        return new Screen.Link(
                POSTS,
                (theme, id) -> BlogPages.forPosts(theme)
                        .flatMap(page ->
                                blog.get().posts(new Selection(Selection.Kind.POST).withId(Values.toLong(id))).stream()
                                        .findFirst()
                                        .flatMap(post -> BlogPages.pathOf(
                                                BlogPages.Place.of(post),
                                                page,
                                                Acting.current().zone()))));
    }

    @Bean
    DashboardWidget blogPostsWidget() {
        return new DashboardWidget(
                "posts",
                "solstice.blog::lang.widget.title",
                actor -> actor.may(POSTS),
                "solstice.blog/posts",
                DashboardWidget.COUNT,
                request -> new DashboardWidget.Content(
                        blog
                                .get()
                                .posts(new Selection(Selection.Kind.POST)
                                        .orderBy("updated_at", true)
                                        .slice(0, request.count()))
                                .stream()
                                .map(post -> Map.of(
                                        "id",
                                        post.id(),
                                        "title",
                                        post.title,
                                        "at",
                                        requireNonNull(post.updatedAt),
                                        "state",
                                        post.isVisibleAt(Instant.now())
                                                ? "published"
                                                : post.published ? "scheduled" : "draft"))
                                .toList(),
                        Screen.ROOT + POSTS));
    }

    private static <C extends Component> ComponentType<C> type(
            String name, String description, Function<ComponentContext, C> factory, Property<?>... properties) {
        ComponentType<C> type = new ComponentType<>(name, factory)
                .inPlugin("solstice/blog")
                .cacheable()
                .describedAs(description);
        Arrays.stream(properties).forEach(type::property);
        return type;
    }
}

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
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class BlogPlugin {
    /** The permission, and the screen. */
    static final String POSTS = "solstice.blog.posts";

    @Bean
    ComponentType<PostList> blogPosts(ObjectProvider<Blog> blog) {
        return type(
                "blogPosts",
                "A list of posts, page by page.",
                context -> new PostList(context, blog.getObject()),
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
    ComponentType<PostPage> blogPost(ObjectProvider<Blog> blog) {
        return type(
                        "blogPost",
                        "One post, by its slug.",
                        context -> new PostPage(context, blog.getObject()),
                        PostPage.SLUG,
                        PostList.CATEGORY_PAGE)
                .method("nextPost", (page, call) -> page.neighbour(true))
                .method("previousPost", (page, call) -> page.neighbour(false));
    }

    @Bean
    ComponentType<CategoryList> blogCategories(ObjectProvider<Blog> blog) {
        return type(
                "blogCategories",
                "The blog's categories, nested.",
                context -> new CategoryList(context, blog.getObject()),
                CategoryList.SLUG,
                CategoryList.EMPTY,
                PostList.CATEGORY_PAGE);
    }

    @Bean
    ComponentType<Feed> blogRssFeed(ObjectProvider<Blog> blog) {
        return type(
                "blogRssFeed",
                "Makes its page an RSS feed of the posts.",
                context -> new Feed(context, blog.getObject()),
                PostList.CATEGORY,
                Feed.SORT,
                PostList.PER_PAGE,
                Feed.BLOG_PAGE,
                PostList.POST_PAGE);
    }

    @Bean
    PhpClass blogPostClass(ObjectProvider<Blog> blog) {
        return Queries.type("Post", Selection.Kind.POST, blog);
    }

    @Bean
    PhpClass blogCategoryClass(ObjectProvider<Blog> blog) {
        return Queries.type("Category", Selection.Kind.CATEGORY, blog);
    }

    @Bean
    Screen.Link blogPostLink(Blog blog) {
        return new Screen.Link(
                POSTS,
                (theme, id) -> BlogPages.forPosts(theme)
                        .flatMap(page ->
                                blog.posts(new Selection(Selection.Kind.POST).withId(Values.toLong(id))).stream()
                                        .findFirst()
                                        .flatMap(post -> BlogPages.pathOf(
                                                BlogPages.Place.of(post),
                                                page,
                                                Acting.current().zone()))));
    }

    @Bean
    DashboardWidget blogPostsWidget(Blog blog) {
        return new DashboardWidget(
                "posts",
                "solstice.blog::lang.widget.title",
                actor -> actor.may(POSTS),
                "solstice.blog/posts",
                DashboardWidget.COUNT,
                request -> new DashboardWidget.Content(
                        blog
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

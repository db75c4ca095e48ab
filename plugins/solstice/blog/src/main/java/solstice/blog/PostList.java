package solstice.blog;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.HttpException;
import dev.solstice.render.http.Outcome;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import java.util.List;
import java.util.stream.Stream;

/** {@code blogPosts} */
final class PostList implements Component {
    static final Property<String> PAGE =
            Property.text("pageNumber", "{{ :page }}").describedAs("Which page of the list to show.");
    static final Property<String> CATEGORY = Property.text("categoryFilter", "")
            .describedAs("The slug of a category, to show only its posts and those below it.");
    static final Property<Long> PER_PAGE =
            Property.integer("postsPerPage", 10).describedAs("How many posts a page of the list has.");
    static final Property<String> NO_POSTS =
            Property.text("noPostsMessage", "No posts found").describedAs("What an empty list says.");
    static final Property<String> SORT = Property.text("sortOrder", "published_at desc")
            .describedAs("title, created_at, updated_at or published_at with asc or desc, or random.");
    static final Property<String> CATEGORY_PAGE =
            Property.text("categoryPage", "blog/category").describedAs("The page that categories link to.");
    static final Property<String> POST_PAGE =
            Property.text("postPage", "blog/post").describedAs("The page that posts link to.");
    static final Property<List<String>> EXCEPT_POSTS =
            Property.list("exceptPost").describedAs("The ids or slugs of posts to leave out.");
    static final Property<List<String>> EXCEPT_CATEGORIES =
            Property.list("exceptCategories").describedAs("The slugs of categories whose posts are left out.");

    private final ComponentContext context;
    private final Blog blog;

    PostList(ComponentContext context, Blog blog) {
        this.context = context;
        this.blog = blog;
    }

    @Override
    public Outcome onRun() {
        String parameter = context.parameterOf(PAGE).orElse(null);
        String asked = context.get(PAGE);
        if (parameter != null && !asked.matches("|0|[1-9]\\d{0,8}")) {
            throw new HttpException(404, "");
        }
        Paginator posts = load(
                context,
                blog,
                PhpArray.builder()
                        .put("page", asked)
                        .put("sort", context.get(SORT))
                        .put("search", context.input().fields().get("search") instanceof String words ? words : "")
                        .put("exceptPost", split(EXCEPT_POSTS))
                        .put("exceptCategories", split(EXCEPT_CATEGORIES))
                        .build());
        context.share("pageParam", parameter);
        List.of(NO_POSTS, SORT, CATEGORY_PAGE)
                .forEach(property -> context.share(property.name(), context.get(property)));
        return parameter != null && Values.toLong(asked) > posts.lastPage()
                ? Outcome.redirect(context.page()
                        .pageUrl("", PhpArray.EMPTY.with(parameter, posts.lastPage()))
                        .orElseThrow())
                : Outcome.NONE;
    }

    /** What the list and the feed have in common: {@code posts}, {@code category} and {@code postPage}. */
    static Paginator load(ComponentContext context, Blog blog, PhpArray options) {
        Reader reader = new Reader(blog, context.page());
        Catalogue.Shelf category =
                reader.catalogue().bySlug(context.get(CATEGORY)).orElse(null);
        Paginator posts = reader.list(
                new Selection(Selection.Kind.POST),
                options.with("perPage", context.get(PER_PAGE))
                        .with("category", category == null ? null : category.id()));
        PostObject.linkAll(
                posts.items(),
                context.get(POST_PAGE),
                context.get(CATEGORY_PAGE),
                category == null ? PhpArray.EMPTY : PhpArray.EMPTY.with("category", category.slug()));
        context.share("category", category == null ? null : new CategoryObject(category, reader));
        context.share("posts", posts);
        context.share(POST_PAGE.name(), context.get(POST_PAGE));
        return posts;
    }

    private PhpArray split(Property<List<String>> property) {
        return PhpArray.listOf(context.get(property).stream()
                .flatMap(item -> Stream.of(item.split(",", -1)))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList());
    }
}

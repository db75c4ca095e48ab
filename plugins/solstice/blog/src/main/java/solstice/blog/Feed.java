package solstice.blog;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.Outcome;
import dev.solstice.render.http.Reply;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** {@code blogRssFeed}, which answers in the place of its page. */
record Feed(ComponentContext context, Blog blog) implements Component {
    static final Property<String> SORT =
            Property.text("sortOrder", "created_at desc").describedAs(PostList.SORT.description());
    static final Property<String> BLOG_PAGE =
            Property.text("blogPage", "blog/post").describedAs("The page that the feed names as its home.");

    @Override
    public Outcome onRun() {
        long number = Math.max(1, Values.toLong(context.input().query().get("page")));
        Paginator posts = PostList.load(
                context, blog, PhpArray.EMPTY.with("sort", context.get(SORT)).with("page", number));
        String own = context.page().url(context.page().visit().path());
        LongFunction<@Nullable String> link =
                page -> page < 1 || page > posts.lastPage() ? null : own + "?page=" + page;
        context.share(BLOG_PAGE.name(), context.get(BLOG_PAGE));
        context.setVariable(
                "link",
                context.page().pageUrl(context.get(BLOG_PAGE), PhpArray.EMPTY).orElse(null));
        context.setVariable("rssLink", number == 1 ? own : own + "?page=" + number);
        context.setVariable(
                "paginationLinks",
                PhpArray.EMPTY
                        .with("first", link.apply(1))
                        .with("last", link.apply(posts.lastPage()))
                        .with("prev", link.apply(number - 1))
                        .with("next", link.apply(number + 1)));
        return new Outcome.Respond(Reply.html(200, context.renderPartial("@default", PhpArray.EMPTY))
                .with("Content-Type", "text/xml; charset=UTF-8"));
    }
}

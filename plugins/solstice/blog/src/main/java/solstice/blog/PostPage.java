package solstice.blog;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.HttpException;
import dev.solstice.render.http.Outcome;
import dev.solstice.value.PhpArray;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code blogPost} */
final class PostPage implements Component {
    static final Property<String> SLUG =
            Property.text("slug", "{{ :slug }}").describedAs("The slug of the post to show.");

    private final ComponentContext context;
    private final Blog blog;

    private @Nullable PostObject post;

    PostPage(ComponentContext context, Blog blog) {
        this.context = context;
        this.blog = blog;
    }

    @Override
    public Outcome onRun() {
        load();
        if (post == null) {
            throw new HttpException(404, "");
        }
        return Outcome.NONE;
    }

    @Override
    public Optional<String> onRender() {
        if (post == null) {
            load();
        }
        return Optional.empty();
    }

    @Nullable Object neighbour(boolean older) {
        return post == null ? null : linked(post.neighbour(older));
    }

    private void load() {
        Reader reader = new Reader(blog, context.page());
        String slug = context.get(SLUG);
        Object found = find(
                reader,
                new Selection(Selection.Kind.POST)
                        .compare(
                                Joint.AND,
                                "slug",
                                Operator.EQUAL,
                                slug,
                                context.page().execution()));
        if (found == null) {
            // Winter's usual database ignores letter case, so links from that time may differ in it.
            found = find(reader, new Selection(Selection.Kind.POST).withSlugInAnyCase(slug));
        }
        post = (PostObject) linked(found);
        context.share("post", post);
        context.share(PostList.CATEGORY_PAGE.name(), context.get(PostList.CATEGORY_PAGE));
    }

    /** Whoever may edit posts also sees one that is not out yet. */
    private @Nullable Object find(Reader reader, Selection bySlug) {
        Object visible = reader.find(bySlug.copy().visible()).first();
        if (visible == null
                && context.page().visit().signedInAs().filter(blog::isEditor).isPresent()) {
            return reader.find(bySlug).first();
        }
        return visible;
    }

    private @Nullable Object linked(@Nullable Object found) {
        PostObject.linkAll(
                PhpArray.list(found),
                context.page().template().baseFileName(),
                context.get(PostList.CATEGORY_PAGE),
                PhpArray.EMPTY);
        return found;
    }
}

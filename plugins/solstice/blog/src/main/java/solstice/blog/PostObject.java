package solstice.blog;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.render.component.PageContext;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.Builtin;
import dev.solstice.value.Execution;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.HtmlExcerpt;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A post, with the members of Winter.Blog's. As there, it has a {@code url} once {@code setUrl} has named its page. */
final class PostObject implements PhpObject {
    private static final int SUMMARY_LENGTH = 600;

    private static final List<String> EXPORTED = List.of(
            "id",
            "title",
            "slug",
            "excerpt",
            "content",
            "content_html",
            "published",
            "published_at",
            "created_at",
            "updated_at",
            "summary",
            "has_summary",
            "url",
            "categories",
            "featured_images");

    private static final Methods<PostObject> METHODS = new Methods<PostObject>()
            .with(
                    "setUrl(pageName, controller?, extraParams?)",
                    (self, call) -> self.link(call.string(0), call.arrayOrEmpty(2)))
            .with(
                    "categories",
                    (self, call) ->
                            new QueryBuilder(Selection.relationOf(Selection.Kind.POST, self.post.id()), self.reader))
            .with("nextPost", (self, call) -> self.neighbour(true))
            .with("previousPost", (self, call) -> self.neighbour(false))
            .with("toArray", (self, call) -> self.export());

    private final Post post;
    private final Reader reader;
    private final PhpArray categories;

    /** What code has set, and the {@code url}. */
    private PhpArray own = PhpArray.EMPTY;

    PostObject(Post post, Reader reader) {
        this.post = post;
        this.reader = reader;
        this.categories = reader.categories(post.categories.stream().map(Category::id));
    }

    /** Gives each post in a list, and its categories, their addresses. */
    static void linkAll(PhpArray posts, String postPage, String categoryPage, PhpArray parameters) {
        for (Object each : posts.values()) {
            if (each instanceof PostObject post) {
                post.link(postPage, parameters);
                CategoryObject.linkAll(post.categories, categoryPage);
            }
        }
    }

    private @Nullable String link(String pageName, PhpArray parameters) {
        PageContext page = reader.page();
        String url = page.pageUrl(
                        pageName,
                        BlogPages.parameters(
                                        BlogPages.Place.of(post),
                                        page.theme().template(TemplateKind.PAGE, pageName),
                                        page.execution().zone())
                                .withAll(parameters))
                .orElse(null);
        setProperty("url", url);
        return url;
    }

    /** As in Winter, the next post is the older one. */
    @Nullable Object neighbour(boolean older) {
        Execution execution = reader.page().execution();
        Object moment = reader.date(requireNonNullElse(post.publishedAt, Instant.now()));
        Operator beyond = older ? Operator.LESS : Operator.GREATER;
        return reader.find(new Selection(Selection.Kind.POST)
                        .visible()
                        .compare(
                                Joint.AND,
                                "published_at",
                                older ? Operator.AT_MOST : Operator.AT_LEAST,
                                moment,
                                execution)
                        .group(
                                Joint.AND,
                                other -> other.compare(Joint.AND, "published_at", beyond, moment, execution)
                                        .compare(Joint.OR, "id", beyond, post.id(), execution))
                        .orderBy("published_at", older)
                        .slice(0, 1))
                .first();
    }

    @Override
    public String className() {
        return "Post";
    }

    @Override
    public @Nullable Object property(String name) {
        return own.containsKey(name)
                ? own.get(name)
                : switch (name) {
                    case "id" -> post.id();
                    case "title" -> post.title;
                    case "slug" -> post.slug;
                    case "excerpt" -> post.excerpt;
                    case "content" -> post.content;
                    case "content_html" -> post.contentHtml;
                    case "summary" -> summary();
                    case "has_summary" ->
                        !post.excerpt.isBlank()
                                || post.contentHtml.contains(PostRules.MORE)
                                || Html.stripTags(post.contentHtml, Set.of()).length() > SUMMARY_LENGTH;
                    case "published" -> post.published;
                    case "is_published" -> post.isVisibleAt(Instant.now());
                    case "published_at" -> reader.date(post.publishedAt);
                    case "created_at" -> reader.date(post.createdAt);
                    case "updated_at" -> reader.date(post.updatedAt);
                    case "categories" -> new PhpCollection(categories);
                    case "featured_images" -> reader.page().attachment(PhpArray.listOf(post.featuredImages));
                    case "content_images" -> new PhpCollection(PhpArray.EMPTY);
                    case "user", "author" -> author();
                    default -> null;
                };
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        own = own.with(name, value);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        PhpArray.Builder values = PhpArray.builder();
        EXPORTED.forEach(name -> values.put(name, property(name)));
        return Reader.withDatesAsText(values.putAll(own).build());
    }

    /** Themes print it raw, and an excerpt is plain text. */
    private String summary() {
        if (!post.excerpt.isBlank()) {
            return Html.escape(post.excerpt);
        }
        int more = post.contentHtml.indexOf(PostRules.MORE);
        return more >= 0
                ? post.contentHtml.substring(0, more)
                : HtmlExcerpt.of(post.contentHtml, SUMMARY_LENGTH, "...");
    }

    /** Without the login, which is half of a sign-in. */
    private @Nullable Object author() {
        String[] names = (post.authorName + " ").split(" ", 2);
        return post.authorName.isBlank()
                ? null
                : new StdClass(PhpArray.EMPTY
                        .with("first_name", names[0])
                        .with("last_name", names[1].strip())
                        .with("full_name", post.authorName));
    }
}

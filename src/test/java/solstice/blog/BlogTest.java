package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.model.Records;
import dev.solstice.testing.Client;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import jakarta.persistence.EntityManagerFactory;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Databases.class)
class BlogTest {
    private static final Instant NEW_YEAR = Instant.parse("2026-01-01T12:00:00Z");

    @RegisterExtension
    final TestSite site;

    private final BlogFixture blog;
    private Category drinks;
    private Category tea;

    BlogTest(Databases database) {
        site = TestSite.withExamples(database);
        blog = new BlogFixture(site);
    }

    @BeforeEach
    void writePosts() {
        site.theme()
                .file(
                        "pages/blog/post.htm",
                        "url = \"/post/:year/:name\"\n[blogPost]\nslug = \"{{ :name }}\"\n==\n{% component 'blogPost' %} [{{ blogPost.previousPost.title }}|{{ blogPost.nextPost.url }}]")
                .file(
                        "pages/blog/category.htm",
                        "url = \"/in/:slug/:page?\"\n[blogPosts]\ncategoryFilter = \"{{ :slug }}\"\n==\n{{ category.name }}: {{ posts.pluck('title').implode(' ') }}")
                .page("/list/:page?", "[blogPosts]\npostsPerPage = 2", "{% component 'blogPosts' %}");
        drinks = blog.category("Drinks", null);
        tea = blog.category("Tea", drinks);
        blog.category("Empty", null);
        blog.post("One", NEW_YEAR, drinks);
        blog.post("Two", NEW_YEAR.plusSeconds(60), tea);
        blog.post("Three", NEW_YEAR.plusSeconds(60));
        blog.post("Draft", null, tea);
    }

    private List<String> titles(String path) {
        return Jsoup.parse(site.get(path).ok()).select("h3").eachText();
    }

    @Test
    void aListPagesSearchesAndLinks() {
        assertThat(titles("/list")).containsExactly("Three", "Two");
        assertThat(titles("/list/2")).containsExactly("One");
        assertThat(titles("/list?search=TWO+rest")).containsExactly("Two");
        assertThat(site.get("/list/9").header("Location")).isEqualTo(site.origin() + "/list/2");
        assertThat(site.get("/list/x").status()).isEqualTo(404);
        assertThat(site.get("/list/2").ok().replace(site.origin(), ""))
                .contains(
                        "href=\"/post/2026/one\"", "<a href=\"/in/drinks\">Drinks</a> on Jan 01, 2026", "<em>One</em>")
                .doesNotContain("The rest");
    }

    @Test
    void aCategoryHasThePostsBelowItAndEmptyOnesAreNotListed() {
        site.theme()
                .page("/all/:slug", "[blogCategories]", "{% component 'blogCategories' %}")
                .page(
                        "/except",
                        "[blogPosts]\nexceptCategories = \"tea, x\"\nexceptPost = three",
                        "{% component 'blogPosts' %}");

        assertThat(site.get("/in/drinks").ok()).isEqualTo("Drinks: Two One");
        assertThat(site.get("/all/tea").html().select("ul ul .active").text()).isEqualTo("Tea 1");
        assertThat(site.get("/all/tea").html().text()).isEqualTo("Drinks 1 Tea 1");
        assertThat(titles("/except")).containsExactly("One");
    }

    @Test
    void aPostKnowsItsNeighboursAndADraftIsForEditorsOnly() {
        assertThat(site.get("/post/2026/two").ok()).contains("The rest", "[Three|" + site.origin() + "/post/2026/one]");
        assertThat(site.get("/post/2026/draft").status()).isEqualTo(404);
        assertThat(site.userWith("designer", Permission.PAGES)
                        .get("/post/2026/draft")
                        .status())
                .isEqualTo(404);
        assertThat(site.administrator().get("/post/2026/draft").ok()).contains("Draft");
    }

    @Test
    void theFeedIsXml() {
        site.theme().page("/rss", "title = News\n[blogRssFeed]\ncategoryFilter = tea", "");
        Document feed = Jsoup.parse(site.get("/rss").ok(), Parser.xmlParser());

        assertThat(site.get("/rss").header("Content-Type")).startsWith("text/xml");
        assertThat(feed.select("item > *").eachText())
                .containsExactly(
                        "Two",
                        site.origin() + "/post/2026/two",
                        site.origin() + "/post/2026/two",
                        "Thu, 01 Jan 2026 12:01:00 +0000",
                        "<p>Start of <em>Two</em></p>");
    }

    @Test
    void aCachedListFollowsSavesTheTrashAndTheSchedule() {
        titles("/list");
        assertThat(site.get("/list").header("X-Solstice-Cache")).isEqualTo("hit");
        Post four = blog.post("Four", NEW_YEAR.plusSeconds(600));
        assertThat(titles("/list")).first().isEqualTo("Four");
        blog.trash(four);
        assertThat(titles("/list")).first().isEqualTo("Three");

        Instant due = Instant.now().plusMillis(700).truncatedTo(ChronoUnit.MILLIS);
        blog.post("Soon", due, tea);
        boolean wasDue;
        do {
            wasDue = Instant.now().isAfter(due);
            boolean shown = site.get("/in/tea").ok().contains("Soon");
            assertThat(shown ? Instant.now().isAfter(due) : !wasDue).isTrue();
        } while (!wasDue);
    }

    @Test
    void codeSectionsCanQuery() {
        Map.of(
                        "Post::isPublished()->orderBy('published_at', 'desc')->take(2)->get()",
                        "Three Two",
                        "Post::where('title', 'like', 't%')->orWhere(fn ($q) => $q->whereNull('published_at'))->orderBy('title')->pluck('slug')",
                        "draft three two",
                        "Post::whereHas('categories', fn ($q) => $q->whereIn('slug', ['tea']))->count()",
                        "2",
                        "Post::where('published_at', '<', '2026-01-01 12:00:30')->first()->setUrl('blog/post', $this->controller)",
                        "/post/2026/one",
                        "Post::with('categories')->listFrontEnd(['perPage' => 1, 'page' => 2, 'sort' => 'title asc'])",
                        "Three",
                        "Post::where('slug', \"' or 1=1 --\")->count() . Post::inRandomOrder()->paginate(3)->lastPage()",
                        "02",
                        "Category::has('posts')->get()",
                        "Drinks Tea",
                        "Category::whereSlug('tea')->first()->posts",
                        "Two",
                        "Category::find(" + tea.id() + ")->parent->name",
                        "Drinks")
                .forEach((expression, expected) ->
                        assertThat(blog.code(expression)).as(expression).isEqualTo(expected));
        assertThatThrownBy(() -> blog.code("Post::orderBy('author; drop')->get()"))
                .hasMessageContaining("column \"author; drop\" is not supported");
    }

    @Test
    void aWriterWhoMayNotChangePagesCannotAddAScript() {
        Post post = new Post();
        post.title = "Sly";
        post.content = "<script>alert(1)</script>\n\n[a](javascript:alert(1)) ![b](/b.png)\n\n<!-- more -->\n\nc";
        new Acting(new Actor("writer", Set.of(BlogPlugin.POSTS)), "main", ZoneOffset.UTC)
                .run(() -> site.bean(Records.class).save(post));

        assertThat(post.contentHtml).doesNotContain("script").contains("src=\"/b.png\"", "<!-- more -->");
    }

    @Test
    void aPostKeepsACategoryThatIsInTheTrashWhileItIsSaved() {
        Client admin = site.administrator();
        String form = "/backend/records/solstice.blog.posts/edit?id="
                + blog.post("Both", NEW_YEAR, drinks, tea).id();
        site.bean(Records.class).delete(tea);
        assertThat(site.get("/post/2026/both").ok()).doesNotContain("Tea");

        assertThat(admin.submit(
                                form,
                                Map.of(
                                        "version",
                                        admin.get(form)
                                                .html()
                                                .select("[name=version]")
                                                .val(),
                                        "form[categories][]",
                                        "" + drinks.id()))
                        .status())
                .isEqualTo(303);
        site.bean(Records.class).restore(tea);
        assertThat(site.get("/in/tea").ok()).contains("Both");
    }

    @Test
    void theNumberOfQueriesDoesNotGrowWithTheRows() {
        Statistics statistics = site.bean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        statistics.setStatisticsEnabled(true);
        Client admin = site.administrator();
        site.theme()
                .page("/many", "[blogPosts]\npostsPerPage = 25", "{% component 'blogPosts' %}{{ posts|json_encode }}");
        LongSupplier queries = () -> {
            statistics.clear();
            site.get("/many").ok();
            admin.get("/backend/records/solstice.blog.posts").ok();
            return statistics.getPrepareStatementCount();
        };
        long few = queries.getAsLong();
        IntStream.range(0, 20).forEach(n -> blog.post("More", NEW_YEAR, blog.category("Shelf", tea)));

        assertThat(queries.getAsLong()).isEqualTo(few);
    }
}

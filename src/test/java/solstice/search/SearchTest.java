package solstice.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import dev.solstice.value.format.Urls;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SearchTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @BeforeEach
    void writeTheme() {
        searchWith("");
        site.theme()
                .layout("main", "[staticPage]\n==\n<nav>Navigation</nav><main>{% page %}</main>")
                .file("theme.yaml", "name: Site\ncollections: {teas: {fields: {name: {}, notes: {}, cost: {}}}}")
                .page("/tea/:slug", "[collectionEntry]\ncollection = teas", "{{ entry.name }} <p>{{ entry.notes }}</p>")
                .page("/post/:slug", "[blogPost]", "{{ post.title }} {{ post.content_html|raw }}");
    }

    private void searchWith(String properties) {
        site.theme()
                .page(
                        "/search",
                        "[search]\n" + properties,
                        "<div data-no-search>{% for r in results %}<a href=\"{{ r.url }}\" title=\"{{ r.label }}\">{{ r.excerpt }}</a>{% endfor %}<b>{{ results.total }}</b>{% if incomplete %}<hr>{% endif %}</div>");
    }

    private void page(String url, String title, String text) {
        site.theme().page(url, "title = \"" + title + "\"\nlayout = main", text);
    }

    /** On a busy machine, a query can be answered before the index is whole. */
    private Document results(String query) {
        Answer answer = await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(
                        () -> site.get("/search?q=" + query),
                        reply -> reply.html().select("hr").isEmpty());
        answer.ok();
        return answer.html();
    }

    private List<String> found(String query) {
        return results(Urls.encode(query)).select("a").eachAttr("href").stream()
                .map(url -> url.replace(site.origin(), ""))
                .toList();
    }

    private void post(String title, String published) {
        site.administrator()
                .submit(
                        "/backend/records/solstice.blog.posts/edit",
                        Map.of("form[title]", title, "form[content]", "About kettles", "form[published]", published));
    }

    @Test
    void everyKindOfContentIsFoundAndIsInTheSitemap() {
        page("/page", "Page", "A kettle");
        site.theme()
                .file("content/static-pages/a.htm", "[viewBag]\nurl = /static\nlayout = main\n==\nKettle")
                .file("content/collections/teas/green.yaml", "name: Green\nnotes: Cool the kettle\ncost: unpublished");
        post("Boiling", "1");

        assertThat(found("kettle")).containsExactlyInAnyOrder("/page", "/static", "/tea/green", "/post/boiling");
        assertThat(found("navigation unpublished")).isEmpty();
        assertThat(Jsoup.parse(site.get("/sitemap.xml").ok().replace(site.origin(), ""), Parser.xmlParser())
                        .select("urlset > url > loc")
                        .eachText())
                .containsExactly("/page", "/post/boiling", "/search", "/static", "/tea/green");

        site.theme().page("/sitemap.xml", "Ours");
        assertThat(site.get("/sitemap.xml").ok()).isEqualTo("Ours");
    }

    @Test
    void hiddenDraftAndGuardedContentIsNeverFound() {
        site.theme()
                .page("/hidden", "is_hidden = 1", "kettle")
                .page(
                        "/guarded",
                        "title = Kettle\n==\nfunction onStart() { if (!Session::get('in')) return Redirect::to('/'); }",
                        "kettle")
                .page("/members", "[session]\nsecurity = user\nredirect = search", "kettle")
                .page("/partly", "{% if input('code') == 'x' %}kettle{% endif %}")
                .page("/unlisted", "<meta name=robots content=noindex>kettle")
                .file(
                        "content/static-pages/a.htm",
                        "[viewBag]\nurl = /static\nlayout = main\nis_hidden = 1\n==\nkettle")
                .file("content/collections/teas/green.yaml", "name: Kettle\nis_hidden: true");
        post("Kettle", "0");
        site.visitor();
        Client editor = site.administrator();
        editor.submit(
                "/backend/records/solstice.pages.pages/edit",
                Map.of("form[title]", "Kettle", "form[url]", "/soon", "intent", "draft"));

        assertThat(found("kettle")).isEmpty();
        assertThat(editor.get("/search?q=kettle").html().select("b").text()).isEqualTo("0");
        assertThat(site.get("/sitemap.xml").ok())
                .contains("/partly")
                .doesNotContain("hidden", "guarded", "members", "unlisted", "static", "green", "kettle", "soon");
    }

    @Test
    void theIndexFollowsEachChangeAtOnce() {
        page("/a", "A", "kettle");
        site.theme().file("content/collections/teas/green.yaml", "name: Kettle");
        assertThat(found("kettle")).hasSize(2);

        site.api().save("pages/a.htm", "url = /a\n==\nteapot");
        assertThat(found("kettle")).containsExactly("/tea/green");
        assertThat(found("teapot")).containsExactly("/a");

        site.api()
                .save(
                        "pages/tea-slug.htm",
                        "url = /tea/:slug\n[collectionEntry]\ncollection = teas\n==\nSign in first");
        post("Boiling", "1");
        assertThat(found("kettle")).containsExactly("/post/boiling");
    }

    @Test
    void wordsAreStemmedFoldedAndGuessed() {
        page("/a", "A", "The <i>café</i> was brewing &lt;oolong&gt;");

        assertThat(List.of("CAFE", "brewed", "oolnog", "cafés"))
                .allSatisfy(query -> assertThat(found(query)).containsExactly("/a"));
        assertThat(results("brew+cafe").select("a").html())
                .isEqualTo("The <mark>café</mark> was <mark>brewing</mark> &lt;oolong&gt;");
        searchWith("fuzzy = 0");
        assertThat(found("oolnog")).isEmpty();
    }

    @Test
    void titlesAndEarlierWordsCountMore() {
        page("/a", "One", "assam");
        page("/b", "Two", "ceylon");
        page("/c", "Darjeeling", "other");
        page("/d", "Four", "darjeeling");

        assertThat(found("assam ceylon")).containsExactly("/a", "/b");
        assertThat(found("ceylon assam")).containsExactly("/b", "/a");
        assertThat(found("darjeeling")).containsExactly("/c", "/d");
        searchWith("weights[title] = 0.1");
        assertThat(found("darjeeling")).containsExactly("/d", "/c");
    }

    @Test
    void resultsAreGroupedLabelledAndPaged() {
        Stream.of("a", "b", "c").forEach(name -> {
            page("/" + name, name, "kettle");
            site.theme().file("content/collections/teas/" + name + ".yaml", "name: Kettle");
        });

        searchWith("perGroup = 2\nperPage = 3\nlabels[teas] = Leaf");
        assertThat(results("kettle").select("b").text()).isEqualTo("4");
        assertThat(results("kettle").select("a").eachAttr("title")).containsExactly("Leaf", "Leaf", "Page");
        assertThat(results("kettle&page=2").select("a")).hasSize(1);
        searchWith("groups[] = pages");
        assertThat(found("kettle")).containsExactly("/a", "/b", "/c");
    }

    @Test
    void anyTextIsAQuery() {
        page("/a", "A", "kettle");

        assertThat(List.of(
                        "kettle AND (",
                        "\"kettle",
                        "title:kettle~ kettle^",
                        "/kettle/ \\",
                        "\0 kettle 🫖",
                        "kettle" + " x".repeat(1000)))
                .allSatisfy(query -> assertThat(found(query)).containsExactly("/a"));
        assertThat(List.of("", " ", "*", "-", "z".repeat(3000)))
                .allSatisfy(query -> assertThat(found(query)).isEmpty());
        assertThat(site.get("/search?q%5B%5D=a&page=-9").status()).isEqualTo(200);
    }
}

package solstice.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.account.Actor;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SlowPagesTest {
    private static final String ENDLESS = "==\nfunction onStart() { while (true) {} }";

    @RegisterExtension
    final TestSite site = TestSite.with(Map.of("solstice.limits.render-time", "1500ms", "solstice.debug", true));

    @BeforeEach
    void writeTheme() {
        site.theme()
                .page(
                        "/search",
                        "[search]",
                        "{% for r in results %}<a>{{ r.title }}</a>{% endfor %}{% if incomplete %}<hr>{% endif %}")
                .page("/post/:slug", "[blogPost]", "{{ post.title }} {{ post.content_html|raw }}")
                .page("/tea", "title = Tea", "A kettle");
    }

    @Test
    void everythingElseIsFoundWhileSlowPagesAreStillBeingRendered() {
        post("Boiling");
        for (String url : List.of("/a", "/b", "/c", "/d")) {
            site.theme().page(url, ENDLESS, "");
        }
        assertThat(foundInWholeIndex()).containsExactlyInAnyOrder("Boiling", "Tea");

        // Pages that are known to be slow are rendered one by one, which takes longer than a query waits.
        site.bean(WebsiteEditor.class).create(Actor.CONSOLE, Samples.site("de", "", "/de", "site"), null);
        Document answer = search("/de/search", results -> !results.select("a").isEmpty());

        assertThat(answer.select("a").eachText()).containsExactlyInAnyOrder("Boiling", "Tea");
        assertThat(answer.select("hr")).as("the sign of an incomplete index").hasSize(1);
    }

    @Test
    void aPageThatRanOutOfTimeIsRenderedAgainOnlyWhenItMayHaveBeenMended() {
        site.theme().page("/endless", "==\nfunction onStart() { Cache::increment('tries'); while (true) {} }", "");
        assertThat(foundInWholeIndex()).containsExactly("Tea");

        post("Boiling");
        assertThat(foundInWholeIndex()).containsExactlyInAnyOrder("Tea", "Boiling");
        site.api().save("pages/tea.htm", "url = /tea\ntitle = Green\n==\nA kettle");
        assertThat(foundInWholeIndex()).containsExactlyInAnyOrder("Green", "Boiling");

        site.api().save("pages/endless.htm", """
url = /endless
==
function onStart() { $this['tries'] = Cache::get('tries'); }
==
<title>Tried {{ tries }} time</title>A kettle
""");
        assertThat(foundInWholeIndex()).containsExactlyInAnyOrder("Green", "Boiling", "Tried 1 time");
    }

    @Test
    void aSlowPageThatEndsIsFound() {
        site.theme()
                .page(
                        "/slow",
                        "title = Slow\n==\nfunction onStart() { $end = microtime(true) + 0.4; while (microtime(true) < $end) {} }",
                        "A kettle");

        assertThat(foundInWholeIndex()).containsExactlyInAnyOrder("Tea", "Slow");
    }

    private void post(String title) {
        site.administrator()
                .submit(
                        "/backend/records/solstice.blog.posts/edit",
                        Map.of("form[title]", title, "form[content]", "About kettles", "form[published]", "1"));
    }

    private List<String> foundInWholeIndex() {
        return search("/search", results -> results.select("hr").isEmpty())
                .select("a")
                .eachText();
    }

    private Document search(String page, Predicate<Document> until) {
        return await().pollInSameThread()
                .atMost(Duration.ofMinutes(1))
                .until(() -> site.get(page + "?q=kettle").html(), until);
    }
}

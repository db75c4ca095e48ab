package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.TestSite;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FeedTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @BeforeEach
    void writePostWithControlCharacters() {
        new BlogFixture(site).post("Tea\u000Btime\u0001\u001B\uFFFF 🫖", Instant.parse("2026-01-01T12:00:00Z"));
    }

    /** The parser is a strict one, as feed readers have. */
    private String lastTitleAt(String path) throws Exception {
        var titles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(site.get(path).response().body()))
                .getElementsByTagName("title");
        return titles.item(titles.getLength() - 1).getTextContent();
    }

    @Test
    void theFeedHasNoCharacterThatXmlForbids() throws Exception {
        site.theme().page("/rss", "title = News\n[blogRssFeed]", "");

        assertThat(lastTitleAt("/rss")).isEqualTo("Tea time 🫖");
    }

    @Test
    void aThemesOwnXmlHasNoneEitherButItsHtmlIsLeftAlone() throws Exception {
        String markup = "<title>{{ posts.first.title }}</title>";
        site.theme()
                .page(
                        "/atom",
                        "[blogPosts]\n==\nfunction onStart() { $this->controller->setResponseHeader('Content-Type', 'application/atom+xml'); }",
                        markup)
                .page("/html", "[blogPosts]", markup);

        assertThat(lastTitleAt("/atom")).isEqualTo("Tea time 🫖");
        assertThat(site.get("/html").ok()).contains("\u0001");
    }
}

package dev.solstice.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.solstice.account.Actor;
import dev.solstice.storage.Folder;
import dev.solstice.testing.Client;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.Websites;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ApplicationEventMulticaster;

class SiteExportTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @TempDir
    Path out;

    private ExportReport export(String baseUrl) {
        site.visitor();
        return site.bean(SiteExport.class)
                .export(Actor.CONSOLE, site.bean(Websites.class).main(), out, baseUrl, (done, total) -> {});
    }

    /** Knows nothing of Solstice: a path is a file, or a folder with an index. */
    private HttpServer fileServer(String prefix) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(prefix.isEmpty() ? "/" : prefix, exchange -> {
            Path asked = Path.of(out + exchange.getRequestURI().getPath().substring(prefix.length()));
            Path file = Files.isDirectory(asked) ? asked.resolve("index.html") : asked;
            try (exchange) {
                exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, 0);
                exchange.getResponseBody().write(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
            }
        });
        server.start();
        return server;
    }

    @ParameterizedTest
    @CsvSource({"'', false", "/shop, false", "/shop, true"})
    void aPlainFileServerServesEverythingThatThePagesName(String prefix, boolean withOrigin) throws IOException {
        site.folder("storage/app/media").file("my tea.png", Samples.png(40, 20)).file("unlinked.pdf", "");
        site.theme()
                .file("assets/css/a.less", "a { background: url(../dot.png) }")
                .file("assets/dot.png", Samples.png(1, 1))
                .page("/", """
                        <link href="{{ ['assets/css/a.less']|theme }}"><script src="{{ ['@jquery', '@framework']|theme }}"></script>
                        <img src="{{ 'my tea.png'|media }}"><img src="{{ 'my tea.png'|media|resize(10) }}">
                        <a href="{{ 'tea-name'|page({name: 'grön'}) }}">a</a><a href="/about#top">b</a><a href="{{ 'index'|page }}">c</a>""")
                .page("/tea/:name", "Tea: {{ this.param.name }}")
                .page("/about", "About")
                .page("/404", "Lost")
                .page("/robots.txt", "Allow: /")
                .page("/secret", "is_hidden = 1", "");
        HttpServer server = fileServer(prefix);
        try {
            String origin = "http://127.0.0.1:" + server.getAddress().getPort();
            ExportReport report = export((withOrigin ? origin : "") + prefix);
            Client browser = new Client(origin);

            assertThat(report.notes()).isEmpty();
            assertThat(browser.get(prefix + "/").html().select("[href], [src]"))
                    .hasSize(7)
                    .allSatisfy(element -> browser.get(element.attr("href") + element.attr("src"))
                            .ok());
            assertThat(browser.get(prefix + "/tea/gr%C3%B6n").ok()).isEqualTo("Tea: grön");
            assertThat(out.resolve("404.html")).hasContent("Lost");
            assertThat(Stream.of(
                                    "about/index.html",
                                    "robots.txt",
                                    "themes/site/assets/dot.png",
                                    "storage/app/media/unlinked.pdf")
                            .map(out::resolve))
                    .allMatch(Files::isRegularFile);
            assertThat(out.resolve("secret")).doesNotExist();
        } finally {
            server.stop(0);
        }
    }

    @Test
    void whatCannotBeAFileIsReported() {
        site.theme()
                .page(
                        "/",
                        "<a href=/gone></a><img src=\"{{ 'assets/no.png'|theme }}\"><a href=https://example.org/x></a><a href=/files/../../../x></a>")
                .page("/form", "<form method=POST></form>")
                .page("/search", "{{ input('q') }}")
                .page("/cart", "{{ this.session.get('a') }}")
                .page("/bad", "{{ 1 / 0 }}");

        assertThat(export("").notes())
                .extracting(note -> note.kind() + " " + note.path())
                .containsExactly(
                        "FAILED /bad",
                        "BROKEN_LINK /../../x",
                        "BROKEN_LINK /gone",
                        "BROKEN_LINK /themes/site/assets/no.png",
                        "NEEDS_SERVER /cart",
                        "NEEDS_SERVER /form",
                        "NEEDS_SERVER /search");
    }

    @Test
    void onlyAnEarlierExportIsReplaced() throws IOException {
        site.theme().page("/old", "");
        Files.writeString(out.resolve("mine.txt"), "");
        assertThatThrownBy(() -> export("")).hasMessageContaining("is not an earlier export");

        Files.move(out.resolve("mine.txt"), out.resolve(".git"));
        export("");
        site.api().delete("pages/old.htm");
        export("");

        assertThat(Folder.list(out))
                .extracting(file -> file.getFileName().toString())
                .containsExactlyInAnyOrder(".git", ".solstice-export", "404.html", "sitemap.xml");
    }

    @Test
    void aPluginTakesPartBeforeAndAfter() {
        site.theme().page("/tea/:name", "{{ this.param.name }}");
        List<Integer> pagesWritten = new ArrayList<>();
        ApplicationListener<?> plugin = ApplicationListener.forPayload(event -> {
            if (event instanceof ExportEvents.Starting starting) {
                starting.paths().add("/tea/unlinked");
            } else if (event instanceof ExportEvents.Finished finished) {
                pagesWritten.add(finished.report().pages());
            }
        });
        site.bean(ApplicationEventMulticaster.class).addApplicationListener(plugin);
        try {
            export("");
        } finally {
            site.bean(ApplicationEventMulticaster.class).removeApplicationListener(plugin);
        }

        assertThat(out.resolve("tea/unlinked/index.html")).hasContent("unlinked");
        assertThat(pagesWritten).as("with the 404 page and the sitemap").containsExactly(3);
    }
}

package dev.solstice.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicFilesTest {
    private static final String CSS = "/themes/site/assets/a%20b.CSS";

    @RegisterExtension
    final TestSite site = TestSite.production();

    @Test
    void anAssetHasItsTypeAndCanBeRevalidated() {
        site.theme().file("assets/a b.CSS", "p{}");
        Answer first = site.get(CSS);

        assertThat(first.ok()).isEqualTo("p{}");
        assertThat(first.header("Content-Type")).startsWith("text/css");
        assertThat(site.get(CSS, "If-None-Match", first.header("ETag")).status())
                .isEqualTo(304);

        site.theme().file("assets/a b.CSS", "em{}");
        assertThat(site.get(CSS, "If-None-Match", first.header("ETag")).ok()).isEqualTo("em{}");
    }

    @Cases("""
            bytes=2-4   ==> 206 ==> 234         ==> bytes 2-4/10
            bytes=-2    ==> 206 ==> 89          ==> bytes 8-9/10
            bytes=8-99  ==> 206 ==> 89          ==> bytes 8-9/10
            bytes=10-   ==> 416 ==>             ==> bytes */10
            nonsense    ==> 200 ==> 0123456789  ==>
            """)
    void aRangeIsHonoured(String range, int status, String body, String contentRange) {
        site.theme().file("assets/a b.CSS", "0123456789");
        Answer answer = site.get(CSS, "Range", range);

        assertThat(answer).returns(status, Answer::status).returns(body, Answer::body);
        assertThat(answer.header("Content-Range")).isEqualTo(contentRange);
    }

    @Cases("""
            resources/css/a.css     ==> text/css
            blocks/hero/assets/a.js ==> text/javascript
            assets/a.avi            ==> video/x-msvideo
            assets/a.MKV            ==> video/x-matroska
            assets/a.wma            ==> audio/x-ms-wma
            assets/a.rar            ==> application/vnd.rar
            assets/a.md             ==> text/markdown
            """)
    void theFoldersAndKindsOfFileThatWinterServesAreServed(String path, String type) {
        site.theme().file(path, "content");

        assertThat(site.get("/themes/site/" + path).header("Content-Type")).startsWith(type);
    }

    @Test
    void wintersIconClassesAndTheirFontsAreServed() {
        assertThat(site.get("/modules/system/assets/ui/icons.css").ok())
                .containsPattern("\\.wn-icon-sun[,{]")
                .contains(".oc-icon-github", "url(\"fa-solid-900.woff2\")");
        assertThat(site.get("/modules/system/assets/ui/fa-solid-900.woff2").ok())
                .startsWith("wOF2");
    }

    @Test
    void anSvgCannotRunScripts() {
        site.theme().file("assets/a.svg", "<svg/>");
        Answer answer = site.get("/themes/site/assets/a.svg");

        assertThat(answer.header("Content-Security-Policy")).contains("sandbox");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "theme.yaml",
                "partials/a.htm",
                "assets/a.HTM",
                "assets/a.yaml",
                "resources/a.yaml",
                "content/assets/a.md",
                "README.md",
                "assets/.a.css",
                "assets/link.css",
                "assets/out.css",
                "assets/../partials/a.htm",
                "assets/%2e%2e%2fpartials/a.htm"
            })
    void onlyListedKindsOfFileInsideTheThemeAreServed(String path) throws IOException {
        ThemeFolder theme = site.theme();
        Stream.of(
                        "partials/a.htm",
                        "assets/a.HTM",
                        "assets/a.yaml",
                        "resources/a.yaml",
                        "content/assets/a.md",
                        "README.md",
                        "assets/.a.css")
                .forEach(file -> theme.file(file, "secret"));
        Files.createSymbolicLink(theme.path("assets/link.css"), theme.path("partials/a.htm"));
        Files.createSymbolicLink(
                theme.path("assets/out.css"),
                site.folder("shared").file("b.css", "secret").path("b.css"));

        assertThat(site.get("/themes/site/" + path).status()).isEqualTo(404);
    }
}

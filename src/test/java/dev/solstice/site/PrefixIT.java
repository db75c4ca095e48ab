package dev.solstice.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.util.FileSystemUtils;

/** The demo theme and the backend under a path prefix, behind a proxy. */
class PrefixIT {
    @RegisterExtension
    final TestSite site =
            TestSite.with(Map.of("server.servlet.context-path", "/cms", "server.forward-headers-strategy", "native"));

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @BeforeEach
    void installTheDemo() throws IOException {
        FileSystemUtils.copyRecursively(Path.of("themes/demo"), site.theme().root());
        site.theme().file("content/greeting.txt", "Hello");
    }

    @Test
    void linksRedirectsAndCookiesFollowTheProxysHeaders() {
        String[] proxy = {"X-Forwarded-Proto", "https", "X-Forwarded-Host", "example.org"};

        for (String path : List.of("/", "/about", "/blog", "/search?q=sun")) {
            then(site.get(path, proxy).html().select("[href], [src]"))
                    .isNotEmpty()
                    .allSatisfy(link -> then(link.attr("href") + link.attr("src"))
                            .matches("#.*|(https://example.org)?/cms([/#].*)?"));
        }
        then(site.get("/sitemap.xml", proxy).ok()).contains("<loc>https://example.org/cms/about</loc>");
        then(site.get("/backend", proxy).header("Location")).matches("(https://example.org)?/cms/backend/sign-in");
        then(site.newVisitor().get("/backend/sign-in", proxy).header("Set-Cookie"))
                .contains("Path=/cms", "Secure");
    }

    @Test
    void nothingBindsBrowsersToHttpsUnasked() {
        for (String path : List.of("/", "/backend/sign-in", "/backend/api/themes", "/actuator/health")) {
            then(site.get(path, "X-Forwarded-Proto", "https").header("Strict-Transport-Security"))
                    .as(path)
                    .isEmpty();
        }
    }

    @Test
    void theBackendAsksForNothingOutsideThePrefix() {
        Page page = chromium.page();
        List<String> failed = new ArrayList<>();
        page.onResponse(response -> {
            if (response.status() >= 400) {
                failed.add(response.url());
            }
        });
        Backend backend = new Backend(site, page).signIn();

        for (String screen : List.of(
                "/",
                "/themes",
                "/media",
                "/themes/site/customize",
                "/themes/site/history",
                "/plugins",
                "/records/solstice.pages.pages")) {
            backend.go(screen);
            then(page.locator("[href^='/']:not([href^='/cms']), [action^='/']:not([action^='/cms'])")
                            .count())
                    .as(screen)
                    .isZero();
        }
        backend.follow("A page of text");
        backend.field("Title").fill("Prefixed");
        assertThat(backend.preview()).containsText("Prefixed");
        backend.press("Publish");
        backend.sees("Published.");
        backend.edit("pages/search.htm");
        backend.append("Edited");
        backend.save("Saved");

        then(site.get("/search").ok()).contains("Edited");
        then(failed).isEmpty();
    }
}

package dev.solstice.backend.sites;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SitesIT {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Backend backend;
    private Page page;

    @BeforeEach
    void signIn() {
        site.theme()
                .file("theme.yaml", "form: {fields: {motto: {default: Plain}}}")
                .page("/", "{{ this.site.name }}: {{ this.theme.motto }}<a href=/gone></a>");
        site.theme("night").page("/", "Night");
        page = chromium.page();
        backend = new Backend(site, page).signIn();
        backend.follow("Sites");
    }

    private void describe(String name, String prefix) {
        backend.field("Name").fill(name);
        backend.field("Path prefix").fill(prefix);
        backend.press("Save");
        backend.sees("Created the site " + name);
    }

    @Test
    void aSiteIsMadeCustomizedClonedGivenAnotherThemeAndDeleted() {
        backend.follow("New site");
        describe("German", "/de");
        page.locator(".switcher").click();
        backend.field("Site to work on").selectOption("german");
        backend.press("Switch");
        assertThat(page.locator(".switcher")).hasText("German");

        backend.follow("Customize");
        backend.field("Motto").fill("Fein");
        assertThat(backend.preview()).hasText("German: Fein");
        backend.press("Publish");
        backend.sees("Published");
        backend.follow("Sites");
        page.locator("[data-site=german]").getByText("Clone").click();
        describe("Swiss", "/ch");
        backend.follow("Themes");
        backend.press("Activate");
        backend.sees("is now the active theme");
        then(Stream.of("/", "/de", "/ch").map(path -> site.get(path).html().text()))
                .containsExactly("Solstice: Plain", "Night", "Swiss: Fein");

        backend.follow("Sites");
        page.locator("[data-site=german]").getByText("Edit").click();
        backend.press("Delete");
        page.locator("#remove .danger").click();
        backend.sees("Deleted the site.");
        then(site.get("/de").status()).isEqualTo(404);
    }

    @Test
    void aSiteIsExportedAndDownloaded() throws IOException {
        backend.follow("Export");
        backend.field("Address where").fill("example.org");
        backend.press("Export");
        backend.sees("The base address must be like");
        backend.field("Address where").fill("https://example.org");
        backend.press("Export");

        assertThat(page.locator(".entries")).containsText("/gone");
        try (ZipFile zip = new ZipFile(
                page.waitForDownload(() -> backend.follow("Download")).path().toFile())) {
            then(zip.stream().map(ZipEntry::getName)).containsExactly("404.html", "index.html", "sitemap.xml");
        }
    }
}

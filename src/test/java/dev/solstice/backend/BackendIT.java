package dev.solstice.backend;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BackendIT {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Page page;

    @BeforeEach
    void signIn() {
        site.theme().layout("main", "<main>{% page %}</main>").page("/", "title = Home\nlayout = main", "Welcome");
        site.visitor();
        page = chromium.page();
        signIn(page);
    }

    private void signIn(Page tab) {
        tab.navigate(site.origin() + "/backend/sign-in");
        tab.getByLabel("Login").fill("admin");
        tab.getByLabel("Password").fill(TestSite.PASSWORD);
        tab.keyboard().press("Enter");
        tab.waitForURL(url -> url.contains("/editor"));
    }

    private void open(String file) {
        page.locator("[data-path='" + file + "'] a").click();
        assertThat(page.locator(".toolbar h1")).hasText(file);
    }

    private void append(String text) {
        page.locator(".ace_content").click();
        page.keyboard().press("Control+End");
        page.keyboard().insertText(text);
    }

    private void save(String expectedNotice) {
        page.keyboard().press("Control+s");
        assertThat(page.locator("#feedback")).containsText(expectedNotice);
    }

    @Test
    void editsShowOnTheSiteAndAnotherThemeCanBeChosen() {
        open("pages/index.htm");
        append(" to the solstice");
        save("Saved pages/index.htm");
        open("layouts/main.htm");
        append("<footer>Since today</footer>");
        save("Saved layouts/main.htm");

        page.navigate(site.origin());
        assertThat(page.locator("main")).hasText("Welcome to the solstice");
        assertThat(page.locator("footer")).hasText("Since today");

        site.theme("night").page("/", "<main>Good night</main>");
        page.navigate(site.origin() + "/backend/themes");
        page.locator("[data-theme=night]").getByText("Activate").click();
        assertThat(page.locator("[data-theme=night] .badge")).hasText("Active");
        page.navigate(site.origin());
        assertThat(page.locator("main")).hasText("Good night");
    }

    @Test
    void twoFilesAreDraftedPreviewedAndPublishedAndAnOlderVersionIsRestored() {
        for (String file : List.of("pages/index.htm", "layouts/main.htm")) {
            open(file);
            append(" drafted");
            page.getByText("Save as draft").click();
            assertThat(page.locator("#feedback")).containsText("Saved a draft of " + file);
        }
        then(site.get("/").ok()).doesNotContain("drafted");

        page.locator("#sections").getByText("Drafts").click();
        page.getByText("Preview the site").click();
        assertThat(page.locator("body")).containsText("Welcome drafted drafted");
        page.getByText("Review and publish").click();
        page.getByText("Publish all").click();
        assertThat(page.locator(".notice")).hasText("Published your drafts.");
        then(site.get("/").ok()).isEqualTo("<main>Welcome drafted</main> drafted");

        page.locator("#sections").getByText("History").click();
        page.getByLabel("File").fill("index");
        page.keyboard().press("Enter");
        assertThat(page.locator(".entries li")).hasCount(2);
        page.locator(".entries a").first().click();
        assertThat(page.locator(".diff ins")).hasText("Welcome drafted");
        page.goBack();
        page.locator(".entries button").last().click();
        assertThat(page.locator(".notice")).containsText("Restored pages/index.htm");
        then(site.get("/").ok()).isEqualTo("<main>Welcome</main> drafted");
    }

    @Test
    void editsToDifferentLinesAreMergedInOneClick() throws IOException {
        open("pages/index.htm");
        append(" back");
        site.theme().page("/", "title = Theirs\nlayout = main", "Welcome");
        save("changed after you opened it");

        page.getByText("Merge both and save").click();
        assertThat(page.locator("#feedback")).containsText("with both changes");
        append("!");
        save("Saved pages/index.htm.");

        then(site.theme().read("pages/index.htm")).contains("title = Theirs").endsWith("Welcome back!");
    }

    @Test
    void openingAndSavingChangesNoBytes() {
        byte[] bytes = "\r\n\tcafé \r\nmixed\nends\r\n\r\n".getBytes(StandardCharsets.UTF_16);
        site.theme().file("partials/odd.htm", bytes);
        site.visitor();
        page.reload();

        open("partials/odd.htm");
        append("x");
        page.keyboard().press("Backspace");
        save("Saved");

        then(site.theme().path("partials/odd.htm")).hasBinaryContent(bytes);
    }

    @Test
    void typedTextOutlivesAnErrorAConflictAndASignOut() throws IOException {
        open("pages/index.htm");
        append(" back {{ 1 +");
        save("pages/index.htm:5:");

        append(" 1 }}");
        site.theme().page("/", "theirs");
        save("changed after you opened it");

        page.context().clearCookies();
        page.getByText("Replace it with my text").click();
        assertThat(page.locator("#feedback")).containsText("You are signed out");

        signIn(page.context().newPage());
        page.bringToFront();
        save("changed after you opened it");
        page.getByText("Replace it with my text").click();
        assertThat(page.locator("#feedback")).containsText("Saved");
        then(site.theme().read("pages/index.htm")).endsWith("Welcome back {{ 1 + 1 }}");
    }

    @Test
    void aPageIsCreatedRenamedAndDeleted() {
        page.locator("[data-opens=new-pages]").click();
        page.locator("#new-pages [name=fileName]").fill("shop/tea-list");
        page.keyboard().press("Enter");
        assertThat(page.locator("#feedback")).containsText("Created pages/shop/tea-list.htm");
        then(site.get("/shop/tea-list").ok()).contains("<h1>Tea list</h1>");

        page.locator("[data-opens=rename]").click();
        page.locator("#rename [name=fileName]").fill("teas");
        page.keyboard().press("Enter");
        assertThat(page.locator(".toolbar h1")).hasText("pages/teas.htm");

        page.locator("[data-opens=delete]").click();
        page.locator("#delete .danger").click();
        assertThat(page.locator("#feedback")).containsText("Deleted pages/teas.htm");
        then(site.get("/shop/tea-list").status()).isEqualTo(404);
    }
}

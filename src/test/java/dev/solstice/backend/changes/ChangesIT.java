package dev.solstice.backend.changes;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ChangesIT {
    @RegisterExtension
    final TestSite site = TestSite.with(Map.of("solstice.database-templates", true));

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Backend backend;
    private Page page;

    @BeforeEach
    void signIn() {
        site.theme().layout("main", "<main>{% page %}</main>").page("/", "title = Home\nlayout = main", "Welcome");
        page = chromium.page();
        backend = new Backend(site, page).signIn();
    }

    @Test
    void twoFilesAreDraftedPreviewedAndPublishedAndAnOlderVersionIsRestored() {
        for (String file : List.of("pages/index.htm", "layouts/main.htm")) {
            backend.edit(file);
            backend.append(" drafted");
            backend.press("Save as draft");
            backend.sees("Saved a draft of " + file);
        }
        then(site.get("/").ok()).doesNotContain("drafted");

        backend.follow("Drafts");
        backend.follow("Preview the site");
        assertThat(page.locator("body")).containsText("Welcome drafted drafted");
        backend.follow("Review and publish");
        backend.press("Publish all");
        backend.sees("Published your drafts.");
        then(site.get("/").ok()).isEqualTo("<main>Welcome drafted</main> drafted");

        backend.follow("History");
        backend.field("File").fill("index");
        page.keyboard().press("Enter");
        assertThat(page.locator(".entries li")).hasCount(2);
        page.locator(".entries a").first().click();
        assertThat(page.locator(".diff ins")).hasText("Welcome drafted");
        page.goBack();
        backend.press("Restore");
        backend.sees("Restored pages/index.htm");
        then(site.get("/").ok()).isEqualTo("<main>Welcome</main> drafted");
    }

    @Test
    void aDeployUnderAnOverrideIsFlaggedAndCanBeLetThrough() {
        site.api().save("layouts/main.htm", "edited");
        site.theme().layout("main", "deployed");

        backend.edit("layouts/main.htm");
        backend.follow("Compare them");
        assertThat(page.locator(".diff del")).hasText("deployed");
        backend.press("Reset to file");

        backend.sees("Reset layouts/main.htm");
        then(site.get("/").ok()).isEqualTo("deployed");
    }
}

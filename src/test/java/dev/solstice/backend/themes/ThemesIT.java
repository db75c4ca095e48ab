package dev.solstice.backend.themes;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ThemesIT {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Backend backend;
    private Page page;

    @BeforeEach
    void signIn() {
        site.theme().page("/", "Day");
        site.theme("night").file("theme.yaml", "# Kept\nname: Night\n").page("/", "[stars]", "Good night");
        page = chromium.page();
        backend = new Backend(site, page).signIn();
        backend.follow("Themes");
    }

    private void choose(String theme, String task) {
        backend.press("More for " + theme);
        backend.follow(task);
    }

    @Test
    void aThemeIsCheckedPreviewedAndActivated() {
        choose("Night", "Check report");
        assertThat(page.locator("[data-loads]")).containsText("unknown component \"stars\"");
        backend.press("Render without it");
        backend.sees("Pages now render without stars.");

        backend.follow("Preview");
        assertThat(backend.preview()).hasText("Good night");
        then(site.get("/").ok()).isEqualTo("Day");
        backend.press("Activate");

        assertThat(page.locator("[data-theme=night] .badge")).hasText("Active");
        then(site.get("/").ok()).isEqualTo("Good night");
    }

    @Test
    void themesAreMadeAndDescribed() throws IOException {
        backend.follow("New theme");
        backend.field("Folder name").fill("night");
        backend.press("Create");
        backend.sees("already exists");
        backend.field("Folder name").fill("fresh");
        backend.press("Create");
        backend.sees("Created the theme Fresh.");

        choose("Night", "Make a child");
        backend.press("Create");
        assertThat(page.locator("[data-theme=night-child]")).containsText("child of night");
        choose("Night", "Duplicate");
        backend.press("Create");
        backend.sees("Created the theme Night copy.");

        choose("Night copy", "Properties");
        backend.field("Author").fill("A: B");
        backend.field("Parent theme").selectOption("fresh");
        backend.press("Save");
        backend.sees("Saved the properties");
        then(site.theme("night-copy").read("theme.yaml"))
                .isEqualTo("# Kept\nname: Night copy\nauthor: \"A: B\"\nparent: fresh\n");
    }

    @Test
    void aThemeIsExportedDeletedAndImported(@TempDir Path downloads) {
        choose("Night", "Export");
        page.waitForDownload(() -> backend.press("Download")).saveAs(downloads.resolve("dusk.zip"));
        backend.press("Cancel");
        choose("Night", "Delete");
        backend.press("Delete");
        backend.sees("Deleted night.");
        assertThat(page.locator("[data-theme]")).hasCount(1);

        backend.follow("Import");
        backend.field("ZIP file").setInputFiles(downloads.resolve("dusk.zip"));
        backend.press("Import");

        backend.sees("Imported Night.");
        then(site.theme("dusk").path("pages/index.htm")).content().endsWith("Good night");
    }
}

package dev.solstice.backend.media;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.solstice.media.ImageSize;
import dev.solstice.media.Images;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MediaIT {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Backend backend;
    private Page page;
    private ThemeFolder media;

    @BeforeEach
    void signIn() throws IOException {
        media = site.folder("storage/app/media").file("shop/tea.png", Samples.png(400, 200));
        page = chromium.page();
        backend = new Backend(site, page).signIn();
        backend.follow("Media");
    }

    @Test
    void filesAreDroppedIntoANewFolderAndTheRefusedOnesSayWhy() {
        backend.press("New folder");
        backend.field("Name").fill("R&D #1");
        backend.press("Create");
        backend.sees("Created the folder");
        page.waitForLoadState();

        page.locator(".library").dispatchEvent("drop", Map.of("dataTransfer", page.evaluateHandle("""
                () => {
                    const dropped = new DataTransfer();
                    for (const [name, size] of [['a.php', 1], ['big.pdf', 2e6], ['<b>.txt', 3]]) dropped.items.add(new File(['x'.repeat(size)], name));
                    return dropped;
                }""")));

        assertThat(page.locator(".tiles .name")).hasText("<b>.txt");
        backend.sees("a.php is not a kind of file");
        backend.sees("upload limit of 1 MB");
        then(media.path("R&D #1/<b>.txt")).hasContent("xxx");
    }

    @Test
    void aFileIsFoundMovedCroppedAndDeleted() throws IOException {
        backend.field("Search all folders").fill("TEA");
        page.keyboard().press("Enter");
        assertThat(page.locator(".tiles img")).hasJSProperty("naturalWidth", 320);
        backend.follow("shop/tea.png");
        page.locator(".sheet [name=fileName]").fill("cup.png");
        page.locator(".sheet select").selectOption("");
        backend.press("Save");
        backend.sees("is now cup.png");

        backend.follow("cup.png");
        backend.follow("Crop");
        page.waitForLoadState();
        Locator image = page.locator(".cropper");
        image.dragTo(
                image, new Locator.DragToOptions().setSourcePosition(10, 20).setTargetPosition(110, 70));
        backend.press("Save a copy");
        backend.sees("cup-cropped.png");
        then(site.bean(Images.class).measure(media.path("cup-cropped.png"))).isEqualTo(new ImageSize(100, 50));

        backend.follow("cup.png");
        backend.press("Delete");
        page.locator("#delete .danger").click();
        backend.sees("Deleted cup.png");
        then(media.path("cup.png")).doesNotExist();
    }

    @Test
    void theEditorInsertsAFileFromThePicker() {
        site.theme().page("/", "");
        backend.edit("pages/index.htm");

        backend.press("Insert media");
        backend.field("Search all folders").fill("tea");
        page.keyboard().press("Enter");
        backend.follow("shop/tea.png");
        backend.save("Saved");

        then(site.get("/").ok()).isEqualTo("/storage/app/media/shop/tea.png");
    }
}

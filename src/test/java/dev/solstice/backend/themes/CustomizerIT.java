package dev.solstice.backend.themes;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CustomizerIT {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Backend backend;
    private Page page;

    @BeforeEach
    void open() throws IOException {
        site.theme()
                .file("theme.yaml", Samples.everyField())
                .page("/", "{{ this.theme.title }} {{ this.theme.count }}");
        site.folder("storage/app/media").file("shop/tea.png", Samples.png(8, 8));
        page = chromium.page();
        backend = new Backend(site, page).signIn();
        backend.go("/themes/site/customize");
        page.waitForSelector(
                ".note-editable", new Page.WaitForSelectorOptions().setState(WaitForSelectorState.ATTACHED));
    }

    private String publish(String... fields) {
        backend.press("Publish");
        backend.sees("Published the settings.");
        return Json.encode(
                        PhpArray.listOf(Stream.of(fields)
                                .map(site.snapshot("site").settings()::get)
                                .toList()),
                        Json.UNESCAPED_SLASHES)
                .replace('"', '\'');
    }

    private void typeIn(String field, String text) {
        page.locator("[data-field='form[" + field + "]'] :is(.ace_content, .note-editable)")
                .click();
        page.keyboard().press("Control+End");
        page.keyboard().type(text);
    }

    @Test
    void aChangeShowsInThePreviewAndReachesVisitorsWhenPublished() {
        backend.field("Title").fill("Green tea");
        backend.field("About").fill("Leaves");
        assertThat(backend.preview()).hasText("Green tea 3");
        assertThat(backend.field("Slug")).hasValue("green-tea");
        then(site.get("/").ok()).isEqualTo("Tea 3");

        then(publish("about", "map", "locked", "unseen", "story"))
                .isEqualTo("['Leaves','Oslo','fixed','away','<p data-kept=\\'yes\\'>Once</p>']");
        then(site.get("/").ok()).isEqualTo("Green tea 3");

        backend.press("Reset Title to its default");
        assertThat(backend.preview()).hasText("Tea 3");
        assertThat(backend.field("About")).hasValue("Leaves");
        backend.press("Reset all");
        assertThat(backend.field("About")).hasValue("");
    }

    @Test
    void choicesDependOnEachOtherAndAreValidated() {
        backend.unfold("Choices");
        backend.field("Country").selectOption("se");
        backend.field("City").selectOption("lund");
        Stream.of("Right", "Large", "Tuesday")
                .forEach(label -> backend.field(label).check());
        backend.field("Agreed").uncheck();
        backend.press("#aa0000");
        backend.field("Tags").pressSequentially("green,black");
        assertThat(page.locator("#form-until")).isHidden();
        backend.field("Sale").check();
        backend.unfold("Choices");

        backend.press("Publish");
        backend.sees("The Until field is required.");
        backend.field("Until").fill("2026-12-21");

        then(publish("city", "side", "size", "days", "agreed", "sale", "until", "ink", "tags"))
                .isEqualTo("['lund','right','l',['tue'],'0','1','2026-12-21 00:00:00','#aa0000',['green','black']]");
    }

    @Test
    void textsAndFilesAreEdited() throws IOException {
        backend.unfold("Texts");
        typeIn("css", "a");
        typeIn("notes", "# Hi");
        backend.press("Preview");
        assertThat(page.frameLocator("[data-markdown] iframe").locator("h1")).hasText("Hi");
        typeIn("story", " more");

        backend.unfold("Files");
        backend.press("Choose Photo");
        backend.follow("shop");
        backend.follow("tea.png");
        page.locator("[data-attachments] [type=file]")
                .setInputFiles(new FilePayload("my logo.png", "image/png", Samples.png(40, 20)));
        assertThat(page.locator(".attachment")).hasText("my logo.png");

        then(publish("css", "notes", "story", "photo"))
                .isEqualTo("['a','# Hi','<p data-kept=\\'yes\\'>Once more</p>','/shop/tea.png']");
        then(site.render(
                        "{{ this.theme.logo.file_name }} {{ this.theme.logo.getThumb(10, 0)|imageHeight }} {{ this.theme.logo|imageWidth }}"))
                .isEqualTo("my logo.png 5 40");
        then(site.get(site.render("{{ this.theme.logo.path }}")).header("Content-Type"))
                .isEqualTo("image/png");
    }

    @Test
    void anUploadWithTooManyPixelsIsKeptAndExplained() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8500, 6000, BufferedImage.TYPE_BYTE_BINARY), "png", png);

        backend.unfold("Files");
        page.locator("[data-attachments] [type=file]")
                .setInputFiles(new FilePayload("huge.png", "image/png", png.toByteArray()));

        assertThat(page.locator(".attachment .warning"))
                .containsText("8500 × 6000 pixels, which is over the limit of 50 megapixels");
    }

    @Test
    void itemsAreAddedAndPutInOrderByKeyAndByDragging() {
        backend.unfold("Lists");
        page.getByText("Contact").click();
        backend.field("Phone").fill("112");
        for (String words : List.of("one", "two")) {
            backend.press("Quote");
            page.keyboard().type(words);
        }
        backend.press("List");
        backend.press("Add a line");
        page.keyboard().type("inner");
        Locator items = page.locator("#form-blocks--control > .repeater > ol > .item");
        items.all().forEach(item -> item.locator("summary").first().click());

        items.nth(1).locator(".handle").press("ArrowUp");
        BoundingBox top = items.first().boundingBox();
        items.last().locator(".handle").first().hover();
        page.mouse().down();
        page.mouse().move(top.x + 18, top.y + 30, new Mouse.MoveOptions().setSteps(10));
        await().pollInSameThread().until(() -> {
            page.mouse().move(top.x + 18, top.y + 8);
            page.mouse().move(top.x + 18, top.y + 4);
            return items.first().innerText().contains("List");
        });
        page.mouse().up();

        then(publish("address", "blocks"))
                .isEqualTo(
                        "[{'street':'Main Street','phone':'112'},[{'items':[{'line':'inner'}],'_group':'list'},{'text':'two','_group':'quote'},{'text':'one','_group':'quote'}]]");
    }
}

package solstice.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.solstice.account.Permission;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.util.FileSystemUtils;

class BuilderIT {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Page page;
    private Backend backend;

    @BeforeEach
    void signInAsOneWhoMayNotTouchTemplates() throws IOException {
        FileSystemUtils.copyRecursively(Path.of("themes/demo"), site.theme().root());
        site.theme().file("content/greeting.txt", "Hello");
        site.userWith("writer", Permission.CONTENT, Permission.MEDIA);
        page = chromium.page();
        site.visitor();
        backend = new Backend(site, page).signIn("writer", TestSite.PASSWORD);
    }

    private void add(String prompt, String offer) {
        Locator offers = page.locator(".offers:visible")
                .filter(new Locator.FilterOptions()
                        .setHas(page.getByText(prompt, new Page.GetByTextOptions().setExact(true))))
                .last();
        offers.locator("summary").click();
        offers.getByText(offer, new Locator.GetByTextOptions().setExact(true)).click();
        page.waitForSelector(
                ".offers[open]", new Page.WaitForSelectorOptions().setState(WaitForSelectorState.DETACHED));
    }

    @Test
    void aPageIsBuiltFromBlocksPutInTheMenuPublishedAndFound() {
        backend.follow("Pages");
        backend.follow("New page");
        backend.field("Title").fill("Midsummer feast");
        assertThat(backend.field("Address")).hasValue("/midsummer-feast");
        add("Add a block", "Heading");
        backend.field("Heading").fill("Herring and strawberries");
        add("Add a block", "Quote");
        backend.field("Words").fill("Bring a wreath.");
        assertThat(backend.preview().locator(".block"))
                .hasText(new String[] {"Herring and strawberries", "Bring a wreath."});
        page.locator(".handle").last().press("ArrowUp");
        assertThat(backend.preview().locator(".block"))
                .hasText(new String[] {"Bring a wreath.", "Herring and strawberries"});
        backend.press("Save as a draft");
        backend.sees("draft");
        then(site.get("/search?q=strawberry").html().select(".search-results a"))
                .isEmpty();
        backend.press("Publish");
        backend.sees("Published.");

        backend.go("/records/solstice.pages.menus");
        backend.follow("Main menu");
        add("Add an item", "Page");
        backend.field("Title").fill("Feast");
        backend.field("Page").selectOption("midsummer-feast");
        assertThat(backend.preview().locator("nav").first()).containsText("Feast");
        backend.press("Publish");
        backend.sees("Published.");

        // Unlike a search, it waits until the index is whole.
        then(site.get("/sitemap.xml").ok()).contains("/midsummer-feast");
        page.context().clearCookies();
        page.navigate(site.origin() + "/search");
        backend.field("Search").fill("strawberry");
        backend.press("Search");
        assertThat(page.locator(".search-results mark")).hasText("strawberries");
        backend.follow("Midsummer feast");
        assertThat(page.locator("nav [aria-current]")).hasText("Feast");
    }

    @Test
    void richTextKeepsWhatItDoesNotKnowAndTakesASnippet() throws IOException {
        String unknown =
                "<x-map zoom=\"3\" data-at=\"69,18\"><!-- north --></x-map><details><summary>More</summary>Text</details><script>let a = 1 < 2;</script>";
        site.theme()
                .file(
                        "content/static-pages/odd.htm",
                        "[viewBag]\ntitle = Odd\nurl = /odd\nlayout = article\n==\n<p>First</p>" + unknown);
        backend.go("/records/solstice.pages.pages/edit?id=odd");

        page.locator(".note-editable p").first().click();
        page.keyboard().press("End");
        page.keyboard().type(" words");
        backend.press("Snippet");
        backend.field("Text").fill("A <note>");
        backend.press("Apply");
        assertThat(backend.preview()).containsText("A <note>");
        backend.press("Publish");
        backend.sees("Published.");

        then(site.theme().read("content/static-pages/odd.htm"))
                .contains("First words", unknown, "data-snippet=\"note\"");
    }

    @Test
    void aPageIsDraggedOutOfItsParent() throws IOException {
        backend.go("/records/solstice.pages.pages");
        page.waitForFunction("'Sortable' in window");
        BoundingBox handle = page.locator(".handle").last().boundingBox();

        page.mouse().move(handle.x + 5, handle.y + 5);
        page.mouse().down();
        page.mouse().move(handle.x - 25, handle.y + 7, new Mouse.MoveOptions().setSteps(10));
        page.mouse().up();

        assertThat(page.locator("tbody [data-depth='0']")).hasCount(2);
        then(site.theme().read("meta/static-pages.yaml"))
                .isEqualToIgnoringWhitespace("static-pages: about: {} about-words: {}");
    }
}

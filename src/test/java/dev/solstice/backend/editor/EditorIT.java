package dev.solstice.backend.editor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditorIT {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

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
    void editsShowOnTheSite() {
        backend.follow("Edit pages");
        backend.follow("index.htm");
        backend.append(" to the solstice");
        backend.save("Saved pages/index.htm");
        page.locator("#tab-LAYOUTS").click();
        backend.follow("main.htm");
        assertThat(page.locator("h1")).hasText("layouts/main.htm");
        backend.append("<footer>Since today</footer>");
        backend.save("Saved layouts/main.htm");

        then(site.get("/").ok()).isEqualTo("<main>Welcome to the solstice</main><footer>Since today</footer>");
    }

    @Test
    void aFileWhoseLettersWereGuessedIsConvertedOnlyAfterAsking() throws IOException {
        site.theme().file("partials/old.htm", "Café".getBytes(StandardCharsets.ISO_8859_1));
        backend.edit("partials/old.htm");

        backend.append(" 冬");
        backend.save("its code page is not known");
        backend.press("The letters are right: save as UTF-8");
        backend.sees("Saved partials/old.htm");

        then(site.theme().read("partials/old.htm")).isEqualTo("Café 冬");
        assertThat(page.locator("[name=convert]")).hasCount(0);
    }

    @Test
    void settingsComponentsAndCodeAreEditedApartAndTheRestSurvives() throws IOException {
        site.theme().page("/", "; a comment\ntitle = Home\nunknown = kept", "Welcome");
        backend.edit("pages/index.htm");

        backend.press("Add a component");
        page.locator("[name=add][value=demoTodo]").click();
        backend.field("max").fill("4");
        backend.field("Layout").selectOption("main");
        backend.press("Code");
        backend.append("function onStart() {}");
        backend.field("Title").fill("Start");
        backend.save("Saved");

        then(site.theme().read("pages/index.htm")).isEqualTo("""
                url = "/"
                ; a comment
                title = "Start"
                unknown = kept
                layout = "main"

                [demoTodo]
                max = "4"
                ==
                function onStart() {}
                ==
                Welcome""");
        backend.press("Raw");
        assertThat(page.locator(".source .ace_content")).containsText("; a comment");
    }

    @Test
    void findingsAndThePreviewFollowTheTyping() {
        backend.edit("layouts/main.htm");
        backend.press("Preview");

        backend.append(" typed");
        assertThat(backend.preview()).hasText("Welcome typed");
        backend.press("Phone");
        then(backend.preview().evaluate("() => innerWidth < 400")).isEqualTo(true);
        backend.append("\n{% partial 'gone' %}");
        backend.sees("layouts/main.htm:2: partial \"gone\" not found");
        assertThat(page.locator(".ace_gutter-cell.ace_warning")).hasText("2");
        then(site.get("/").ok()).isEqualTo("<main>Welcome</main>");
    }

    @Test
    void aStyleSheetIsPreviewedBeforeItIsSaved() {
        site.theme()
                .file("assets/a.css", "")
                .page("/", "<link rel=stylesheet href=\"{{ 'assets/a.css'|theme }}\">Hello");
        backend.edit("assets/a.css");
        backend.press("Preview");

        backend.append("body { color: rgb(1, 2, 3) }");

        assertThat(backend.preview()).hasCSS("color", "rgb(1, 2, 3)");
    }

    @Cases("""
            {% partial 'foo     ==> site/footer
            {{ 'ind             ==> index
            {{ 1|number_f       ==> number_format
            {{ this.page.meta_d ==> meta_description
            {% set tea = 1 %}{{ te ==> tea
            """)
    void namesAreCompleted(String typed, String expected) {
        site.theme().partial("site/footer", "");
        backend.edit("pages/index.htm");

        backend.append(typed);
        page.keyboard().press("Control+Space");

        assertThat(page.locator(".ace_autocomplete .ace_line").first()).containsText(expected);
    }

    @Test
    void filesAreReachedByNameAndByTheirText() {
        site.theme().partial("site/footer", "one\ntwo\nA rare word");
        backend.edit("pages/index.htm");

        page.keyboard().press("Control+p");
        page.keyboard().type("lymain");
        page.keyboard().press("Enter");
        assertThat(page.locator("[data-ready] h1")).hasText("layouts/main.htm");
        page.keyboard().press("Control+Shift+f");
        page.keyboard().type("RARE");
        backend.follow("partials/site/footer.htm:3");

        assertThat(page.locator(".ace_gutter-active-line")).hasText("3");
    }

    @Test
    void editsToDifferentLinesAreMergedInOneClick() throws IOException {
        backend.edit("pages/index.htm");
        backend.append(" back");
        site.theme().page("/", "title = Theirs\nlayout = main", "Welcome");
        backend.save("changed after you opened it");

        backend.press("Merge both and save");
        backend.sees("with both changes");
        backend.append("!");
        backend.save("Saved pages/index.htm.");

        then(site.theme().read("pages/index.htm")).contains("title = Theirs").endsWith("Welcome back!");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\r\n\tcafé \r\nmixed\nends\r\n\r\n", "a = 1\r\n==  \r\n\r\n==\r\nx\r\n==\r\n", "a = 1\n=="})
    void openingAndSavingChangesNoBytes(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_16);
        site.theme().file("partials/odd.htm", bytes);
        backend.edit("partials/odd.htm");

        backend.append("x");
        page.keyboard().press("Backspace");
        backend.save("Saved");

        then(site.theme().path("partials/odd.htm")).hasBinaryContent(bytes);
    }

    @Test
    void typedTextOutlivesAnErrorAConflictAndASignOut() throws IOException {
        backend.edit("pages/index.htm");
        backend.append(" back {{ 1 +");
        backend.save("Not saved");
        backend.sees("pages/index.htm:5:");
        backend.append(" 1 }}");
        site.theme().page("/", "theirs");
        backend.save("changed after you opened it");

        page.context().clearCookies();
        backend.press("Replace it with my text");
        backend.sees("You are signed out");
        new Backend(site, page.context().newPage()).signIn();
        page.bringToFront();
        backend.press("Replace it with my text");

        backend.sees("Saved pages");
        then(site.theme().read("pages/index.htm")).endsWith("Welcome back {{ 1 + 1 }}");
    }

    @Test
    void textThatWasNeverSavedIsOfferedAgainAndOverwritesNobody() throws IOException {
        backend.edit("pages/index.htm");
        backend.append(" unsaved");
        Backend later = new Backend(site, page.context().newPage());
        page.close();
        site.theme().page("/", "title = Theirs\nlayout = main", "Welcome");

        later.edit("pages/index.htm");
        later.press("Restore it");
        later.save("changed after you opened it");
        later.press("Merge both and save");

        later.sees("with both changes");
        then(site.theme().read("pages/index.htm")).contains("Theirs").endsWith("Welcome unsaved");
    }

    @Test
    void aPageIsCreatedRenamedAndDeletedWithItsUsesInSight() {
        site.theme().partial("menu", "{{ 'shop/tea-list'|page }}");
        backend.go("/themes/site/editor");
        backend.press("New page");
        backend.field("File name").fill("shop/tea-list");
        backend.press("Create");
        backend.sees("Created pages/shop/tea-list.htm");
        then(site.get("/shop/tea-list").ok()).contains("<h1>Tea list</h1>");

        page.waitForSelector("[data-ready]");
        backend.press("More");
        backend.press("Rename");
        assertThat(page.locator("#rename .places")).containsText("partials/menu.htm:1");
        backend.field("File name").fill("teas");
        page.keyboard().press("Enter");
        assertThat(page.locator("h1")).hasText("pages/teas.htm");

        backend.press("More");
        backend.press("Delete");
        page.locator("#delete .danger").click();
        backend.sees("Deleted pages/teas.htm");
        then(site.get("/shop/tea-list").status()).isEqualTo(404);
    }

    @Test
    void anImageIsUploadedAsAnAsset() throws IOException {
        backend.go("/themes/site/editor");
        page.locator("#tab-ASSETS").click();
        backend.press("New asset");
        backend.field("File name").fill("images/");
        backend.field("Upload").setInputFiles(new FilePayload("dot.png", "image/png", Samples.png(7, 5)));
        backend.press("Create");

        assertThat(page.locator(".empty img")).hasJSProperty("naturalWidth", 7);
        then(site.theme().path("assets/images/dot.png")).exists();
    }
}

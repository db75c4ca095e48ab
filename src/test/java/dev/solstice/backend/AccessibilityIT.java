package dev.solstice.backend;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.solstice.account.Actor;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
import dev.solstice.value.DotPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every screen, with something on it: light on a desktop, and dark on a phone. */
class AccessibilityIT {
    private static final String SCREENS = """
            / /themes /themes/new /themes/import /themes/site/child /themes/site/duplicate /themes/site/export /themes/site/remove
            /themes/site/properties /themes/site/preview /themes/site/report /themes/site/editor /themes/site/editor?file=assets/a.png
            /themes/site/drafts /themes/site/history /themes/site/overrides?file=partials/a.htm
            /media /media/item?path=tea.png /media/crop?path=tea.png /people /people/new /people/users/admin /people/roles
            /people/roles/new /people/sign-ins /profile /profile/two-factor /logs /logs?kind=MISSING /settings/maintenance
            /sites /sites/new /sites/switch /sites/de/edit /sites/main/export
            /settings/branding /settings/mail /plugins /mail /mail/edit?kind=TEMPLATE&code=backend::mail.reset /reset /dashboard/widgets/recent
            /records/solstice.blog.posts /records/solstice.blog.posts/edit /records/solstice.blog.categories
            /records/solstice.pages.pages /records/solstice.pages.pages/edit?id=a /records/solstice.pages.menus/edit?id=main
            /nowhere /themes/gone/editor""";

    /** Describing all that passes, and fetching the style sheets again, would take longer than the check. */
    private static final String VIOLATIONS = """
            axe.run({ exclude: [["iframe"]] }, { resultTypes: ["violations"], preload: false })
                .then(({ violations }) => violations
                    .filter(({ impact }) => ["serious", "critical"].includes(impact))
                    .map(({ id, nodes }) => `${location} ${id} ${nodes[0].html}`))""";

    @RegisterExtension
    final TestSite site = TestSite.with(Map.of("solstice.database-templates", true));

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private final List<Object> faults = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"LIGHT, 1280", "DARK, 390"})
    void noScreenHasASeriousViolationOrScrollsSideways(ColorScheme scheme, int width) throws IOException {
        fillTheSite();
        Page page = chromium.page();
        page.addInitScript(AxeBuilder.getAxeScript());
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        page.setViewportSize(width, 800);
        Backend backend = new Backend(site, page);
        backend.go("/sign-in?failed");
        check(page);
        backend.go("/sign-in?code");
        check(page);
        backend.signIn();

        for (String screen : SCREENS.split("\\s+", -1)) {
            backend.go(screen);
            check(page);
        }
        backend.go("/themes/site/history/" + DotPath.get(site.api().revisions("partials/a.htm"), "0.id", null));
        check(page);

        backend.go("/themes/site/customize");
        page.locator("summary").all().forEach(Locator::click);
        backend.press("Quote");
        page.waitForSelector(".note-editable");
        check(page);
        backend.press("Choose Photo");
        page.waitForSelector(".picker");
        check(page);

        backend.edit("pages/index.htm");
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        check(page);
        page.keyboard().press("Control+p");
        check(page);

        assertThat(faults).isEmpty();
    }

    private void fillTheSite() throws IOException {
        site.theme()
                .file("theme.yaml", Samples.everyField())
                .partial("a", "old")
                .layout("static", "[staticPage]\n==\n{variable name=\"blocks\" type=\"blocks\"}{/variable}")
                .file(
                        "content/static-pages/a.htm",
                        "[viewBag]\ntitle = A\nurl = /a\nlayout = static\nblocks[0][_group] = title\n==\n")
                .file("meta/menus/main.yaml", "items: [{title: A, type: url}]")
                .file("assets/a.png", Samples.png(4, 4))
                .page(
                        "/",
                        "[demoTodo]\n[stars]\na = 1\n==\nfunction onStart() { $a = 'b'; }",
                        "<p class=\"a\">{{ 'b'|upper }} {# c #}</p>");
        site.folder("storage/app/media").file("tea.png", Samples.png(40, 30)).file("shop/a.pdf", "");
        site.api().save("partials/a.htm", "new");
        site.administrator()
                .submit(
                        "/backend/themes/site/files/create",
                        Map.of("shelf", "PAGES", "fileName", "waiting", "intent", "draft"));
        site.get("/");
        site.get("/missing");
        site.administrator()
                .submit(
                        "/backend/records/solstice.blog.posts/edit",
                        Map.of("form[title]", "Tea", "form[content]", "Hot"));
        site.administrator().submit("/backend/records/solstice.blog.categories/edit", Map.of("form[name]", "Drinks"));
        site.bean(WebsiteEditor.class).create(Actor.CONSOLE, Samples.site("de", "", "/de", "site"), null);
        site.administrator()
                .submit("/backend/sites/main/export", Map.of("baseUrl", ""))
                .ok();
    }

    /** What a frame shows is the theme's work, not the backend's. */
    private void check(Page page) {
        page.locator(":is(main, section) > [data-loads] > p")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        faults.addAll((List<?>) page.evaluate(VIOLATIONS));
        if (page.evaluate("document.documentElement.scrollWidth > innerWidth").equals(true)) {
            faults.add(page.url() + " scrolls sideways");
        }
    }
}

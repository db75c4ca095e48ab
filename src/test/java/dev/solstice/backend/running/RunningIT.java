package dev.solstice.backend.running;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Backend;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RunningIT {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Backend backend;
    private Page page;

    @BeforeEach
    void signIn() {
        site.theme().page("/", "Open").page("/closed", "Back at noon").page("/bad", "\n{% partial 'gone' %}");
        page = chromium.page();
        backend = new Backend(site, page).signIn();
    }

    @Test
    void theDashboardShowsWhatNeedsAttention() {
        site.api().save("partials/changed.htm", "");
        site.administrator()
                .submit(
                        "/backend/themes/site/files/create",
                        Map.of("shelf", "PARTIALS", "fileName", "waiting", "intent", "draft"));
        Stream.of("/%3Cb%3Eold", "/%3Cb%3Eold", "/bad")
                .forEach(path -> site.get(path, "Referer", "https://example.org/"));

        backend.go("");
        assertThat(page.locator("#recent")).containsText("partials/changed.htm");
        assertThat(page.locator("#drafts")).containsText("partials/waiting.htm");
        assertThat(page.locator("#problems")).containsText("partial \"gone\" not found");
        assertThat(page.locator("#missing li"))
                .containsText(Pattern.compile("/<b>old.*example.org.*2 times", Pattern.DOTALL));

        backend.follow("Logs");
        backend.follow("pages/bad.htm:4");
        assertThat(page.locator(".ace_gutter-active-line")).hasText("4");
        backend.follow("Logs");
        backend.press("Clear");
        page.locator("#clear .danger").click();
        assertThat(page.locator("main")).containsText("Nothing to report.");
    }

    @Test
    void maintenanceClosesTheSiteToVisitorsOnly() {
        backend.follow("Settings");
        backend.field("Close the site").check();
        backend.field("Message").fill("Back <soon>");
        backend.press("Save");
        backend.sees("Saved the settings.");
        then(site.get("/"))
                .returns(503, Answer::status)
                .extracting(Answer::body)
                .asString()
                .contains("Back &lt;soon&gt;");
        then(site.administrator().get("/").ok()).isEqualTo("Open");

        backend.field("Page to show").selectOption("closed");
        backend.press("Save");
        await().untilAsserted(() ->
                then(site.get("/any")).returns(503, Answer::status).returns("Back at noon", Answer::body));
    }

    @Test
    void theBackendTakesTheSitesNameLogoAndColour() throws IOException {
        backend.go("/settings/branding");

        backend.field("Name").fill("Tea House");
        backend.press("#1a6b3c");
        page.locator("[type=file]").setInputFiles(new FilePayload("logo.png", "image/png", Samples.png(9, 9)));
        page.waitForSelector(".attachment");
        backend.press("Save");
        backend.sees("Saved the settings.");
        backend.press("Sign out");

        assertThat(page.locator("h1")).hasText("Sign in to Tea House");
        assertThat(page.locator(".logo")).hasJSProperty("naturalWidth", 9);
        assertThat(page.locator("html")).hasCSS("--brand", "#1a6b3c");
    }

    @Test
    void leavingAsksFirstOnlyIfSomethingWasTypedWhileTheFormWasOnItsWay() {
        List<String> questions = new ArrayList<>();
        page.onDialog(dialog -> questions.add(dialog.type()));
        backend.follow("Settings");
        backend.field("Message").fill("Back at noon");
        backend.press("Save");
        backend.sees("Saved the settings.");
        then(questions).isEmpty();

        List<Route> held = new ArrayList<>();
        // The route stays, since Playwright lets a held request go when its last route is used up.
        page.route("**/settings/maintenance", route -> {
            if (route.request().method().equals("POST")) {
                held.add(route);
            } else {
                route.resume();
            }
        });
        backend.press("Save");
        page.waitForCondition(() -> !held.isEmpty());
        backend.field("Message").fill("Back at one");
        held.get(0).resume();

        page.waitForCondition(() -> !questions.isEmpty());
        then(questions).containsExactly("beforeunload");
    }
}

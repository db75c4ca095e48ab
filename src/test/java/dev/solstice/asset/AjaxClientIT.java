package dev.solstice.asset;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import dev.solstice.config.BundledFiles;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The same markup under each way of loading the client. */
@ParameterizedClass
@ValueSource(strings = {"jquery", "plain", "combined", "snowboard"})
class AjaxClientIT {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private final String client;
    private final List<String> dialogs = new ArrayList<>();
    private Page page;

    AjaxClientIT(String client) {
        this.client = client;
    }

    @BeforeEach
    void open() {
        BundledFiles.under("themes/ajax").forEach((path, bytes) -> site.theme().file(path.value(), bytes));
        site.visitor();
        page = chromium.page();
        page.onDialog(dialog -> {
            dialogs.add(dialog.message());
            dialog.accept();
        });
        page.navigate(site.origin() + "/" + client);
    }

    @Test
    void aRequestSendsItsFormItsOwnValueAndTheDataAroundIt() {
        page.fill("[name=text]", "typed");
        assertThat(page.locator("#out")).hasText("{\"text\":\"typed\",\"outer\":\"1\",\"both\":\"form\"}");

        page.click("#echo button");
        assertThat(page.locator("#out")).containsText("\"via\":\"submit\"");

        page.click("#link");
        assertThat(page.locator("#out")).containsText("\"both\":\"link\",\"list\":[\"1\",{\"a\":\"x, y\"}]");
        then(dialogs).containsExactly("Sure?");
        then(page.evaluate("log")).isEqualTo(List.of("link"));

        page.selectOption("#pick", "b");
        assertThat(page.locator("#out")).hasText("{\"pick\":\"b\"}");
    }

    @Test
    void anAnswerAppendsPrependsRunsScriptsAndUpdatesItsOwnPartial() {
        page.click("#append");
        assertThat(page.locator("#rows tr")).hasText(new String[] {"first", "middle", "last"});
        then(page.evaluate("log")).isEqualTo(List.of("script"));

        page.click("#counter");
        assertThat(page.locator("#counter")).hasText("1");
        page.click("#counter");
        assertThat(page.locator("#counter")).hasText("2");
    }

    @Test
    void validationShowsAtTheFieldsUntilTheFormIsRight() {
        page.click("#save button");
        assertThat(page.locator("[data-message]")).hasCount(2);
        assertThat(page.locator("#save span.visible"))
                .hasText(new String[] {"The name field is required.", "Our own words"});
        assertThat(page.locator("[name=name]")).isFocused();

        page.fill("[name=name]", "<i>Tea</i>");
        page.fill("[name='address[city]']", "Oslo");
        page.click("#save button");
        assertThat(page.locator(".flash-message.success span")).hasText("Saved <i>Tea</i>");
        assertThat(page.locator("[data-validate-error]")).isHidden();
        then(dialogs).isEmpty();
    }

    @Test
    void anErrorIsShownAndARedirectIsFollowedWithItsMessage() {
        page.click("#refuse");
        page.waitForCondition(() -> dialogs.contains("<b>No</b>"));

        page.click("#leave");
        page.waitForURL("**/*?moved");
        assertThat(page.locator(".flash-messages .warning span")).hasText("Moved");
    }

    @Test
    void aFileIsUploaded() {
        page.setInputFiles("#upload", new FilePayload("note.txt", "text/plain", "from a file".getBytes(UTF_8)));

        assertThat(page.locator("#out")).hasText("from a file");
    }

    @Test
    void indicatorsShowOnlyWhileARequestIsUnderWay() {
        List<Route> held = new ArrayList<>();
        page.route("**/" + client, held::add);
        page.click("#echo button");
        page.selectOption("#pick", "b");
        page.waitForCondition(() -> held.size() == 2);
        assertThat(page.locator("html.wn-requesting #echo button.wn-loading")).isDisabled();
        assertThat(page.locator("#wait")).isVisible();

        held.forEach(Route::resume);

        assertThat(page.locator("html:not(.wn-requesting) #echo button:not(.wn-loading)"))
                .isEnabled();
        assertThat(page.locator("#wait")).isHidden();
    }

    @Test
    void scriptsMakeRequestsAndHearTheirEvents() {
        String jquery = """
                new Promise((resolve) => {
                  $(window).on('ajaxSetup ajaxPromise ajaxBeforeUpdate ajaxUpdate ajaxUpdateComplete ajaxSuccess ajaxDone', (event) => log.push(event.type));
                  $('#echo').request('onEcho', {
                    success(data) { log.push('own'); this.success(data); },
                    complete: () => resolve(log.join(' ')),
                  });
                })""";
        String snowboard = """
                new Promise((resolve) => {
                  Snowboard.addPlugin('spy', class extends Snowboard.Singleton {
                    listens() { return { ajaxSetup: 'setup' }; }
                    setup(request) { log.push(request.handler); }
                  });
                  for (const type of ['ajaxStart', 'ajaxBeforeUpdate', 'ajaxUpdate', 'ajaxSuccess', 'ajaxDone']) Snowboard.on(type, () => log.push(type));
                  Snowboard.request('onEcho', { update: { sent: '#out' }, success: () => log.push('own'), complete: () => resolve(log.join(' ')) });
                })""";

        then(page.evaluate(Map.of(
                                "jquery",
                                jquery,
                                "combined",
                                jquery,
                                "snowboard",
                                snowboard,
                                "plain",
                                "typeof $ + ' ' + typeof Snowboard")
                        .get(client)))
                .isEqualTo(
                        switch (client) {
                            case "plain" -> "undefined undefined";
                            case "snowboard" -> "onEcho ajaxStart ajaxBeforeUpdate ajaxUpdate own ajaxSuccess ajaxDone";
                            default ->
                                "ajaxSetup ajaxPromise own ajaxBeforeUpdate ajaxUpdate ajaxUpdateComplete ajaxSuccess ajaxDone";
                        });
    }
}

package dev.solstice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.account.Permission;
import dev.solstice.backend.Navigation;
import dev.solstice.backend.SettingsPages;
import dev.solstice.config.StoredSettings;
import dev.solstice.mail.Letter;
import dev.solstice.mail.MailComposer;
import dev.solstice.mail.Mailer;
import dev.solstice.model.Records;
import dev.solstice.storage.Folder;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import dev.solstice.value.PhpArray;
import example.shop.Journal;
import example.shop.Product;
import example.shop.ShopServices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the example plugin registers, met from outside. */
class ExtensionPointsTest {
    @RegisterExtension
    final TestSite site = TestSite.withExamples(Databases.H2);

    @Test
    void aSettingsPageOffersTheChoicesOfTheMoment() {
        Client admin = site.administrator();
        String page = "/backend/settings/example.shop.general";
        assertThat(admin.get(page).ok()).doesNotContain("Sencha");

        Product product = new Product();
        product.name = "Sencha";
        site.bean(Records.class).save(product);

        assertThat(admin.get(page).html().select("option").eachText()).contains("Sencha");
    }

    @Test
    void filtersFollowTheirSettingsAndPasswordsAreStoredEncrypted() {
        assertThat(site.render("{{ 5|price }}")).isEqualTo("5 EUR");
        assertThat(site.get("/").header("X-Solstice-Cache")).isEqualTo("hit");

        Client admin = site.administrator();
        String page = "/backend/settings/example.shop.general";
        admin.submit(page, Map.of("version", "0", "form[currency]", "ISK", "form[token]", "sesame"));
        admin.submit(
                page,
                Map.of(
                        "version",
                        admin.get(page).html().select("[name=version]").val(),
                        "form[currency]",
                        "NOK",
                        "form[token]",
                        ""));

        assertThat(site.get("/").ok()).isEqualTo("5 NOK");
        assertThat(site.bean(SettingsPages.class).values("example.shop.general").get("token"))
                .isEqualTo("sesame");
        assertThat(site.bean(StoredSettings.class).get("example.shop.general").get("token"))
                .asString()
                .isNotEmpty()
                .doesNotContain("sesame");
    }

    @Test
    void whatDoesNotSayItIsCacheableIsNotCached() {
        site.theme()
                .page(
                        "/code",
                        "==\nuse Example\\Shop\\Stock;\nfunction onStart() { $this['n'] = Stock::count(); }",
                        "{{ n }}");

        assertThat(site.render("{{ weather() }}")).isEqualTo("&lt;b&gt;sun&lt;/b&gt;");
        assertThat(site.get("/").header("X-Solstice-Cache")).isEqualTo("not cached: it called weather()");
        assertThat(site.get("/code"))
                .returns("0", Answer::ok)
                .returns(
                        "not cached: it called Example\\Shop\\Stock::count",
                        answer -> answer.header("X-Solstice-Cache"));
    }

    @Test
    void listenersChangeAPageOrAnswerInItsPlace() {
        site.theme().page("/closed", "secret");

        assertThat(site.render("(c) {{ shopName }}")).isEqualTo("© Tea House");
        assertThat(site.get("/closed").header("Location")).isEqualTo(site.origin() + "/");
    }

    @Test
    void aPublicRouteHasNoSessionAndRefusesOtherSites() {
        assertThat(site.visitor().post("/shop/api/ping", Map.of()))
                .returns("pong", Answer::ok)
                .returns("", answer -> answer.header("Set-Cookie"));
        assertThat(site.visitor()
                        .post("/shop/api/ping", Map.of(), "Sec-Fetch-Site", "cross-site")
                        .status())
                .isEqualTo(403);
        assertThat(site.get("/shop/api/../../backend/shop/report").status()).isIn(400, 302);
    }

    @Test
    void aBackendScreenHasItsMenuEntryPermissionLanguageAndAssets() {
        Document report = site.administrator()
                .get("/backend/shop/report", "Accept-Language", "de-CH")
                .html();

        assertThat(report.select("h1, nav [aria-current]").eachText())
                .containsExactly("Umsatzbericht", "Umsatzbericht");
        assertThat(site.get(report.select("link[href*=shop]").attr("href")).ok())
                .contains(".report");
        assertThat(site.render("{{ 'example.shop::lang.report'|trans }}")).isEqualTo("Sales report");
        Client writer = site.userWith("writer", Permission.PAGES);
        assertThat(writer.get("/backend/shop/report").status()).isEqualTo(403);
        assertThat(writer.get("/backend").ok()).doesNotContain("Sales report", "Stock");
    }

    @Test
    void eachUserArrangesTheirOwnDashboard() {
        Client admin = site.administrator();
        admin.submit("/backend/dashboard/order", Map.of("id", "stock"));
        admin.submit("/backend/dashboard/widgets/stock", Map.of("form[count]", "9"));
        admin.submit("/backend/dashboard/widgets/recent/shown", Map.of());

        assertThat(admin.get("/backend").html().selectFirst(".board section").text())
                .isEqualTo("Stock 0 of 9");
        assertThat(admin.get("/backend").html().select("#recent")).isEmpty();
        assertThat(site.userWith("writer", Permission.PAGES)
                        .get("/backend")
                        .html()
                        .select("#recent"))
                .isNotEmpty();
    }

    @Test
    void aServiceIsReplacedDecoratedCollectedAndGivenToOneConsumer() throws IOException {
        Letter letter =
                site.bean(MailComposer.class).compose("example.shop::mail.order", PhpArray.EMPTY.with("name", "tea"));
        letter.add(Letter.Party.TO, "a@example.org", "");
        site.bean(Mailer.class).send(letter);
        site.bean(Mailer.class).queue(letter, Instant.now());

        await().until(() -> site.bean(Journal.class).lines().containsAll(List.of("bulk Order for tea", "counted")));
        List<Path> kept = Folder.list(site.home().resolve("storage/mail"));
        assertThat(kept).hasSize(1);
        assertThat(Files.readString(kept.get(0))).contains("X-Shop: stamped", "<strong>tea</strong>");
        assertThat(site.bean(ShopServices.Menus.class).all()).hasSameSizeAs(site.beans(Navigation.class));
    }
}

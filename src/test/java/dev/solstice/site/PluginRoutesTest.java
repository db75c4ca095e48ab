package dev.solstice.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.Databases;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PluginRoutesTest {
    @RegisterExtension
    final TestSite site = TestSite.withExamples(Databases.H2);

    @Test
    void aPublicRouteHasTheSiteOfItsHostWhateverTheVisitorAsksFor() {
        site.bean(WebsiteEditor.class).create(Actor.CONSOLE, Samples.site("trade", "localhost", "", "site"), null);
        Client onTrade = new Client(site.origin().replace("127.0.0.1", "localhost"));

        assertThat(onTrade.get("/shop/api/site").ok()).isEqualTo("trade");
        assertThat(onTrade.get("/shop/api/later").ok()).isEqualTo("trade");
        assertThat(onTrade.get("/shop/api/site?site=main").ok()).isEqualTo("trade");
        assertThat(site.get("/shop/api/site?site=trade").ok()).isEqualTo(Acting.MAIN_SITE);
        assertThat(site.get("/shop/api/site?site=unknown").ok()).isEqualTo(Acting.MAIN_SITE);
        assertThat(site.get("/shop/api/site", "Cookie", "solstice_site=trade").ok())
                .isEqualTo(Acting.MAIN_SITE);
    }

    @Test
    void maintenanceClosesAPublicRouteToVisitorsOnly() {
        Client administrator = site.administrator();
        administrator.submit(
                "/backend/settings/maintenance",
                Map.of("form[enabled]", "1", "form[message]", "Stocktaking", "version", "0"));

        assertThat(site.get("/shop/api/ping"))
                .returns(503, Answer::status)
                .returns("600", answer -> answer.header("Retry-After"))
                .satisfies(answer -> assertThat(answer.body()).contains("Stocktaking"));
        assertThat(site.visitor().post("/shop/api/ping", Map.of()).status()).isEqualTo(503);
        assertThat(administrator.get("/shop/api/ping").ok()).isEqualTo("pong");
    }
}

package dev.solstice.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.ApiTokens;
import dev.solstice.account.Permission;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Api;
import dev.solstice.testing.TestSite;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VisitorsTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @Test
    void theThemesOwnPagesAnswerForMissingAndBrokenOnes() {
        site.theme()
                .page("/404", "lost")
                .page("/error", "sorry")
                .page("/broken", "{% if %}")
                .page("/", "fine");

        assertThat(site.get("/nowhere")).returns(404, Answer::status).returns("lost", Answer::body);
        assertThat(site.get("/broken").error()).isEqualTo("sorry");
        assertThat(site.get("/").ok()).isEqualTo("fine");
    }

    @Test
    void aBrokenErrorPageStillShowsNoDetail() {
        site.theme().page("/error", "{{ 1 / 0 }}").page("/", "{% partial 'secret-name' %}");

        assertThat(site.get("/").error())
                .contains("Something went wrong")
                .doesNotContain("secret-name", ".htm", "zero");
    }

    @Test
    void anEndlessPageEndsInTheErrorPage() {
        site.theme()
                .page("/error", "sorry")
                .page(
                        "/",
                        "{% set r = 1..9999 %}{% for a in r %}{% for b in r %}{% for c in r %}{% endfor %}{% endfor %}{% endfor %}");

        assertThat(site.get("/").error()).isEqualTo("sorry");
    }

    @Test
    void aSessionIsMadeOnlyByWritingToIt() {
        site.theme()
                .page("/", "{{ form_open() }}{% flash %}x{% endflash %}[{{ this.session.get('a') }}]")
                .page("/put", "{% do this.session.put('a', 'kept') %}");

        assertThat(site.get("/").header("Set-Cookie")).isEmpty();
        assertThat(site.get("/nowhere").header("Set-Cookie")).isEmpty();
        assertThat(site.get("/put").header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        assertThat(site.get("/").ok()).endsWith("[kept]");
    }

    @Test
    void aFormFromAnotherSiteIsRefused() {
        site.theme().page("/", "{{ post('a') }}");
        Map<String, String> form = Map.of("a", "sent");

        assertThat(site.visitor().post("/", form, "Origin", site.origin()).ok()).isEqualTo("sent");
        assertThat(site.visitor()
                        .post("/", form, "Origin", "https://other.example")
                        .status())
                .isEqualTo(403);
        assertThat(site.visitor().post("/", form, "Sec-Fetch-Site", "same-site").status())
                .isEqualTo(403);
    }

    @Test
    void forwardedHeadersFromAnyoneAreIgnored() {
        site.theme().page("/", "{{ 'a'|app }}");

        assertThat(site.get("/", "X-Forwarded-Host", "other.example", "X-Forwarded-Proto", "https")
                        .ok())
                .isEqualTo(site.origin() + "/a");
    }

    @Test
    void onlyTheHealthCheckIsPublic() {
        assertThat(site.get("/actuator/health").ok()).contains("UP");
        assertThat(site.get("/actuator/health/readiness").ok()).contains("UP");
        assertThat(site.get("/actuator/env").status()).isEqualTo(404);
        assertThat(site.get("/actuator/prometheus").status()).isEqualTo(404);
        assertThat(site.get("/backend/api/metrics").status()).isEqualTo(401);
    }

    @Test
    void metricsNeedATokenThatMayChangeSettings() {
        site.render("Counted");
        site.userWith("writer", Permission.PAGES);
        assertThat(site.api().send("GET", "/metrics", "").ok())
                .containsPattern("solstice_requests_seconds_count\\{status=\"2xx\"} [1-9]")
                .contains("solstice_cache_hits_total", "jvm_memory_used_bytes");
        assertThat(new Api(site.newVisitor(), site.bean(ApiTokens.class).create("writer", ""), "site")
                        .send("GET", "/metrics", "")
                        .status())
                .isEqualTo(403);
    }
}

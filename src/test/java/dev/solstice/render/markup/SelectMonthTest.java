package dev.solstice.render.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.TestSite;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SelectMonthTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void monthsAreNamedInTheGivenFormat() {
        assertThat(selected("{{ form_select_month('m', 3) }}")).isEqualTo("March");
        assertThat(selected("{{ form_select_month('m', 3, {}, '%m <%b>') }}")).isEqualTo("03 <Mar>");
    }

    @Test
    void monthsAreNamedInTheLanguageOfSetlocale() {
        site.theme()
                .page(
                        "/",
                        "==\nfunction onStart() { setlocale(LC_TIME, 'de_DE'); }",
                        "{{ form_select_month('m', 3) }}");

        assertThat(site.get("/").html().select("[selected]").text()).isEqualTo("März");
    }

    private String selected(String markup) {
        return Jsoup.parse(site.render(markup)).select("[selected]").text();
    }
}

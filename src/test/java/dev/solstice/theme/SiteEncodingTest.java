package dev.solstice.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.TestSite;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SiteEncodingTest {
    @RegisterExtension
    final TestSite site = TestSite.with(Map.of("solstice.legacy-encoding", "cp1251"));

    @Test
    void theSitesCodePageAppliesToEveryThemeThatNamesNone() {
        site.theme("base")
                .file("theme.yaml", "legacyEncoding: iso-8859-7")
                .file("partials/greek.htm", "νερό".getBytes(Charset.forName("ISO-8859-7")));
        site.theme().parent("base").file("partials/russian.htm", "вода".getBytes(Charset.forName("windows-1251")));

        assertThat(site.render("{% partial 'greek' %} {% partial 'russian' %}")).isEqualTo("νερό вода");
    }
}

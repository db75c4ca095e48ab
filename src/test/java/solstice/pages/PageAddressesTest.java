package solstice.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import dev.solstice.value.format.Urls;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

class PageAddressesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Cases("""
            /ガイド ==> gaido
            /서울   ==> seoul
            /ที่พัก  ==> thiphak
            """)
    void anAddressInAnyScriptIsServedAndNamesItsFile(String url, String name) {
        site.theme().layout("main", "[staticPage]\n==\n{{ staticPage.title }}");

        site.administrator()
                .submit(
                        "/backend/records/solstice.pages.pages/edit",
                        Map.of("form[title]", "Guide", "form[url]", url, "form[layout]", "main"));

        assertThat(site.get(Urls.encode(url, "/")).ok()).isEqualTo("Guide");
        assertThat(site.home().resolve("themes/site/content/static-pages/" + name + ".htm"))
                .exists();
    }
}

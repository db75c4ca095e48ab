package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LanguagesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Cases("""
            en ==> 'themes.site::lang.menu.home'|trans              ==> Start
            en ==> 'themes.base::lang.menu.shop'|trans              ==> Shop
            de ==> 'themes.site::lang.menu.shop'|trans              ==> Laden
            de ==> 'themes.site::lang.menu.home'|trans              ==> Start
            de-AT ==> 'Hello :name.'|_({name: input('q')})          ==> Hallo &lt;b&gt;.
            fr ==> 'site.tagline'|_                                 ==> Bonjour
            en ==> 'No such line'|_                                 ==> No such line
            ru ==> 'cups'|transchoice(22)                           ==> 22 чашки
            ../../x ==> 'Hello :name.'|_({name: 'a'})               ==> Hello a.
            """)
    void aLineComesFromTheNearestLayerInTheLocaleOrItsFallback(String locale, String expression, String expected) {
        site.theme("base")
                .file("theme.yaml", "translate:\n  fr: config/fr.yaml")
                .file("config/fr.yaml", "site.tagline: Bonjour")
                .file("lang/en/lang.php", "<?php\n\nreturn ['menu' => ['home' => 'Home', 'shop' => 'Sh' . 'op']];")
                .file("lang/de/lang.yaml", "menu:\n  shop: Laden")
                .file("lang/de.json", "{\"Hello :name.\": \"Hallo :name.\"}")
                .file("lang/ru.yaml", "cups: :count чашка|:count чашки|:count чашек");
        site.theme()
                .parent("base")
                .file("lang/en/lang.json", "{\"menu\": {\"home\": \"Start\"}}")
                .page("/", "==\nfunction onStart() { App::setLocale('" + locale + "'); }", "{{ " + expression + " }}");

        assertThat(site.get("/?q=%3Cb%3E").ok()).isEqualTo(expected);
    }

    @Test
    void aLanguageFileRunsInTheSandboxToo() {
        site.theme()
                .file("lang/en/lang.php", "<?php\nreturn ['a' => file_get_contents('theme.yaml')];")
                .page("/", "{{ 'lang.a'|trans }}");

        assertThat(site.get("/").error()).contains("lang/en/lang.php:2", "file_get_contents() is not supported");
    }

    @Test
    void aVisitorChoosesALanguageForThemselves() {
        site.theme()
                .file("lang/de.yaml", "Tea: Tee")
                .page("/", "[localePicker]", "{{ 'Tea'|_ }} {{ locales|join(',') }}");

        site.visitor().ajax("/", "onSwitchLocale", Map.of("locale", "de"));

        assertThat(site.get("/").ok()).isEqualTo("Tee English,Deutsch");
        assertThat(site.newVisitor().get("/").ok()).startsWith("Tea");
    }
}

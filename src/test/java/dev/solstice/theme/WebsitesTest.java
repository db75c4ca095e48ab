package dev.solstice.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.solstice.account.Actor;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Client;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.edit.ThemeRemover;
import dev.solstice.theme.edit.ThemeSettings;
import dev.solstice.value.PhpArray;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WebsitesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private WebsiteEditor editor;

    @BeforeEach
    void writeThemes() {
        editor = site.bean(WebsiteEditor.class);
        site.theme()
                .file("theme.yaml", "form: {fields: {ink: {default: black, assetVar: ink}}}")
                .file("assets/a.less", "a { color: @ink }")
                .file("lang/de.json", "{\"Hello\": \"Hallo\"}")
                .page("/", "{{ this.site.code }} {{ this.theme.id }} {{ 'index'|page }}")
                .page("/style", "{{ ['assets/a.less']|theme }}")
                .page("/local", "{{ 'Hello'|_ }} {{ 0|date('H') }}");
        site.theme("shop").parent("site");
        site.visitor();
    }

    @Cases("""
            127.0.0.1 ==> /         ==> main site http://127.0.0.1
            127.0.0.1 ==> /de       ==> de site http://127.0.0.1/de
            127.0.0.1 ==> /de/at/   ==> at site http://127.0.0.1/de/at
            LocalHost ==> /         ==> shop shop http://localhost
            localhost ==> /b2b      ==> b2b shop http://localhost/b2b
            """)
    void aRequestGoesToTheSiteWithItsHostAndTheLongestPrefix(String host, String path, String expected) {
        Stream.of(
                        Samples.site("de", "", "de/", "site"),
                        Samples.site("at", "", "/de/at", "site"),
                        Samples.site("shop", "localhost", "", "shop"),
                        Samples.site("b2b", "localhost", "/b2b", "shop"))
                .forEach(values -> editor.create(Actor.CONSOLE, values, null));
        site.get("/");

        assertThat(new Client(site.origin().replace("127.0.0.1", host))
                        .get(path)
                        .ok()
                        .replaceFirst(":\\d+", ""))
                .isEqualTo(expected);
        assertThat(site.get("/delta").status()).isEqualTo(404);
    }

    @Test
    void twoSitesWithOneThemeHaveTheirOwnSettingsLocaleAndZone() {
        Website german = editor.create(
                Actor.CONSOLE,
                Samples.site("de", "", "/de", "site").with("locale", "de").with("timezone", "Europe/Berlin"),
                null);
        site.bean(ThemeSettings.class).publish(Actor.CONSOLE, german, "site", PhpArray.EMPTY.with("ink", "red"), 0);
        editor.create(Actor.CONSOLE, Samples.site("copy", "", "/copy", "site"), german);

        assertThat(Stream.of("/local", "/de/local").map(path -> site.get(path).ok()))
                .containsExactly("Hello 00", "Hallo 01");
        assertThat(Stream.of("/style", "/de/style", "/copy/style")
                        .map(path -> site.get(site.get(path).ok()).ok().replaceAll("[\\s;]", "")))
                .containsExactly("a{color:black}", "a{color:red}", "a{color:red}");
    }

    @Test
    void anotherSitesThemeIsWatchedAndKept() {
        editor.create(Actor.CONSOLE, Samples.site("shop", "", "/shop", "shop"), null);
        site.get("/shop").ok();

        site.theme("shop").page("/", "changed on disk");

        await().untilAsserted(() -> assertThat(site.get("/shop").ok()).isEqualTo("changed on disk"));
        assertThatThrownBy(() -> site.bean(ThemeRemover.class).remove(Actor.CONSOLE, "shop"))
                .hasMessageContaining("active theme of shop");
    }

    @Cases("""
            main ==> a.example       ==>          ==> site ==> a code that no other has
            a    ==>                 ==> /        ==> site ==> is at that address
            a    ==> https://a.example ==>        ==> site ==> no scheme
            a    ==>                 ==> /backend ==> site ==> does not use itself
            a    ==>                 ==> /a       ==> gone ==> no theme "gone"
            """)
    void aSiteThatCouldNotWorkIsRefused(String code, String host, String prefix, String theme, String expected) {
        assertThatThrownBy(() -> editor.create(Actor.CONSOLE, Samples.site(code, host, prefix, theme), null))
                .hasMessageContaining(expected);
    }
}

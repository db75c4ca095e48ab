package dev.solstice.asset;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.solstice.testing.Chromium;
import dev.solstice.testing.TestSite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What themes' scripts use of Snowboard besides requests. */
class SnowboardIT {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private Page page;

    @BeforeEach
    void open() {
        site.theme()
                .file("assets/first.js", "log.push('first')")
                .file("assets/second.js", "log.push('second')")
                .file("assets/late.css", "#box { color: rgb(1, 2, 3) }")
                .page("/", """
                        <!DOCTYPE html>
                        <style>.fade-in { opacity: 0 } .fade-active { transition: opacity 60s } .fade-out { opacity: .9 }</style>
                        <p id="box" data-count="3" data-open data-shut="no" data-list="[1, {a: 'b'}]" data-word="Tea, hot" data-coded="base64:NDI=" data-other="x">Box</p>
                        <script>const log = []</script>
                        {% snowboard all %}""");
        site.visitor();
        page = chromium.page();
        page.navigate(site.origin());
    }

    private Object run(String statements) {
        return page.evaluate("async () => {" + statements + "}");
    }

    @Test
    void aLateSingletonGetsReadyOnceItsDependencyIsThere() {
        assertThat(run("""
                Snowboard.addPlugin('shop', class extends Snowboard.Singleton {
                  dependencies() { return ['Till', 'stripeLoader']; }
                  listens() { return { ready: 'open' }; }
                  open() { log.push('open'); }
                });
                log.push(Snowboard.getPlugin('shop').dependenciesFulfilled());
                Snowboard.addPlugin('till', class extends Snowboard.PluginBase {});
                Snowboard.addPlugin('shelf', class extends Snowboard.PluginBase {});
                return [...log, ...Snowboard.listensToEvent('ready'), Snowboard.getPlugins().shop.getInstances().length].join();""")).isEqualTo("false,open,shop,1");
    }

    @Test
    void aThemesOwnHelperTakesThePlaceOfOurs() {
        assertThat(run("Snowboard.addPlugin('transition', () => 'own'); return Snowboard.transition();"))
                .isEqualTo("own");
    }

    @Test
    void assetsLoadOnceAndInOrderAndAMissingOneIsNamed() {
        assertThat(run("""
                const at = (name) => '/themes/site/assets/' + name;
                Snowboard.on('assetLoader.error', (type) => log.push(type));
                await Snowboard.assetLoader().load({ js: [at('first.js'), at('second.js'), at('first.js')], css: [at('late.css')] });
                await Snowboard.assetLoader().load({ img: [at('gone.png')] }).catch((error) => log.push(error.message));
                return [...log, getComputedStyle(box).color];"""))
                .isEqualTo(List.of(
                        "first",
                        "second",
                        "image",
                        "/themes/site/assets/gone.png could not be loaded.",
                        "rgb(1, 2, 3)"));
    }

    @Test
    void dataAttributesAreTypedAndOnlyDeclaredOnesCount() {
        assertThat(run("""
                const plugin = { defaults: () => ({ count: 0, open: false, shut: true, list: [], word: '', coded: 0, kept: 'k', own: 0 }) };
                const config = Snowboard.dataConfig(plugin, box, { own: 1 });
                config.set('count', 9);
                config.set('kept', 'for good', true);
                config.refresh();
                return JSON.stringify(config.get()).replaceAll('"', '');"""))
                .isEqualTo("{count:3,open:true,shut:false,list:[1,{a:b}],word:Tea, hot,coded:42,kept:for good,own:1}");
    }

    @Test
    void aTransitionStartsFromItsFirstClassAndCallsBackAtItsEnd() {
        assertThat(run("""
                const ended = new Promise((resolve) => Snowboard.transition(box, 'fade', resolve, '50ms', true));
                log.push(box.className, getComputedStyle(box).opacity);
                await ended;
                log.push(box.className);
                Snowboard.transition(box, 'fade', () => log.push('never')).cancel();
                await new Promise((resolve) => Snowboard.transition(box, 'unstyled', resolve));
                return [...log, box.className];""")).isEqualTo(List.of("fade-out fade-active", "0", "fade-out", ""));
    }

    @Test
    void cookiesTakeDefaultsAndPassThroughListeners() {
        assertThat(run("""
                Snowboard.on('cookie.set', (name, value, use) => use(value + '!'));
                Snowboard.on('cookie.get', (name, value, use) => use(value.toUpperCase()));
                const cookies = Snowboard.cookie();
                cookies.set('tea', 'a; b');
                cookies.set('gone', 'x');
                cookies.remove('gone');
                cookies.setDefaults({ path: '/elsewhere' });
                cookies.set('far', 'x');
                return cookies.get();""")).isEqualTo(Map.of("tea", "A; B!"));
    }

    @Test
    void pastedHtmlLosesItsScripts() {
        assertThat(page.evaluate(
                        "(html) => Snowboard.sanitizer().sanitize(html)",
                        "<script>a()</script><a href='java\tscript:a()' onClick='a()' title=Tea>Tea</a>"))
                .isEqualTo("<a title=\"Tea\">Tea</a>");
    }
}

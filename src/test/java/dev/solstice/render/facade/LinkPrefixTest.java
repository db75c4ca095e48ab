package dev.solstice.render.facade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Actor;
import dev.solstice.mail.MailComposer;
import dev.solstice.mail.MailViews;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
import dev.solstice.value.PhpArray;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Links on a site that is under a path, which must have that path exactly once. */
class LinkPrefixTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private String onTheShop(String code, String expression) throws IOException {
        site.folder("storage/app/media").file("a b.png", Samples.png(4, 4));
        site.bean(WebsiteEditor.class).create(Actor.CONSOLE, Samples.site("shop", "", "/shop", "site"), null);
        site.theme().page("/", "==\nfunction onStart() { " + code + " }", "{{ (" + expression + ")|raw }}");
        return site.get("/shop").ok().replace(site.origin(), "ORIGIN");
    }

    @Cases("""
            'a b.png'|media                          ==> /shop/storage/app/media/a%20b.png
            'a b.png'|media|app                      ==> ORIGIN/shop/storage/app/media/a%20b.png
            'a b.png'|media|asset                    ==> ORIGIN/shop/storage/app/media/a%20b.png
            url('a b.png'|media)|app                 ==> ORIGIN/shop/storage/app/media/a%20b.png
            html_image('a b.png'|media)              ==> <img src="ORIGIN/shop/storage/app/media/a%20b.png">
            'a b.png'|media|resize(2)|app|split('resizer')|first     ==> ORIGIN/shop/
            'a b.png'|media|app|resize(2)|app|split('resizer')|first ==> ORIGIN/shop/
            'assets/a.css'|theme|app                 ==> ORIGIN/shop/themes/site/assets/a.css
            '/storage/app/media/a.png'|app           ==> ORIGIN/shop/storage/app/media/a.png
            '/shop/tea'|app                          ==> ORIGIN/shop/shop/tea
            """)
    void chainedFiltersAddThePrefixOnce(String expression, String expected) throws IOException {
        assertThat(onTheShop("", expression)).isEqualTo(expected);
    }

    @Cases("""
            Url::to(MediaLibrary::url('a.png'))                     ==> ORIGIN/shop/storage/app/media/a.png
            Redirect::to(MediaLibrary::url('a.png'))->getTargetUrl() ==> ORIGIN/shop/storage/app/media/a.png
            Backend::url('themes')                                  ==> ORIGIN/backend/themes
            Backend::url()                                          ==> ORIGIN/backend
            """)
    void codeGetsThePrefixOnceAndNotBeforeTheBackend(String expression, String expected) throws IOException {
        assertThat(onTheShop("$this['out'] = " + expression + ";", "out")).isEqualTo(expected);
    }

    @Cases("""
            'a b.png'|media
            'a b.png'|media|app
            '/cms/storage/app/media/a%20b.png'|app
            """)
    void aMailGetsTheAddressOfTheSiteOnce(String expression) {
        MailViews.Name name = new MailViews.Name(MailViews.Kind.TEMPLATE, "note");

        String text = site.bean(MailComposer.class)
                .compose(
                        name,
                        wanted -> Optional.of(wanted.equals(name) ? "==\n{{ " + expression + " }}" : "{{ content }}"),
                        PhpArray.EMPTY.with("appUrl", "https://example.org/cms"))
                .text();

        assertThat(text.strip()).isEqualTo("https://example.org/cms/storage/app/media/a%20b.png");
    }
}

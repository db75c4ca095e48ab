package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void aPageIsRenderedIntoItsLayoutAndCanFillItsPlaceholders() {
        site.theme()
                .layout(
                        "main",
                        "{{ this.page.title }}|{% placeholder side default %}menu{% endplaceholder %}|{% page %}|{{ viewBag.tone }}")
                .page(
                        "/",
                        "title = Tea & cake\nlayout = main\n[viewBag]\ntone = warm",
                        "{% put side %}more {% default %}{% endput %}body");

        assertThat(site.get("/").ok()).isEqualTo("Tea &amp; cake|more menu|body|warm");
    }

    @Test
    void aPartialSeesItsArgumentsButNotItsCallersVariables() {
        site.theme().partial("a/b/card", "{{ name }}{{ local }}");

        assertThat(site.render("{% set local = 1 %}{% partial 'a/b/card' name='x' %}{{ name }}"))
                .isEqualTo("x");
    }

    @Test
    void contentIsConvertedByItsExtensionAndTakesVariables() {
        site.theme()
                .file("content/a.md", "*{name}*")
                .file("content/b.txt", "<b>")
                .file("content/c.htm", "<i>{{ 1 }}</i>");

        assertThat(site.render("{% content 'a.md' name='<x>' %}{% content 'b.txt' %}{% content 'c.htm' %}"))
                .isEqualToIgnoringNewLines("<p><em>&lt;x&gt;</em></p>&lt;b&gt;<i>{{ 1 }}</i>");
    }

    @Cases("""
            {{ 'blog-slug'|page({slug: 'a b'}) }}       ==> /blog/a%20b
            {{ 'nowhere'|page }}                        ==>
            {{ 'assets/a.css'|theme }}                  ==> /themes/site/assets/a.css
            {{ 'about'|app }}                           ==> /about
            {{ 'a b.png'|media }}                       ==> /storage/app/media/a%20b.png
            {{ this.theme.colour }} {{ this.theme.id }} ==> teal site
            {{ this.page.id }} {{ this.environment }}   ==> index production
            {{ '*a*'|md_line }} {{ 'A b'|slug }}        ==> <em>a</em>⏎ a-b
            {{ ':n cup|:n cups'|transchoice(2, {n: 2}) }} ==> 2 cups
            {{ form_select('a', {x: '<'}, 'x') }}       ==> <select name="a"><option value="x" selected="selected">&lt;</option></select>
            """)
    void wintersFiltersAndVariablesAreThere(String markup, String expected) {
        site.theme().page("/blog/:slug", "").file("theme.yaml", "form:\n  fields:\n    colour:\n      default: teal\n");

        assertThat(site.render(markup)).isEqualTo(expected);
    }

    @Test
    void aLinkKeepsTheCurrentParametersUnlessToldOtherwise() {
        site.theme()
                .page("/tag/:tag/:n?", "{{ this.param.tag }} {{ ''|page({n: 2}) }} {{ ''|page({tag: 'b'}, false) }}");

        assertThat(site.get("/tag/%D1%87%D0%B0%D0%B9/5").ok().replace(site.origin(), ""))
                .isEqualTo("чай /tag/%D1%87%D0%B0%D0%B9/2 /tag/b");
    }

    @Test
    void visitorsTextStaysText() {
        site.theme()
                .page(
                        "/:p",
                        "{{ this.param.p }}{{ input('q') }}{{ str_limit(get('q')) }}{{ ':a'|trans({a: input('q')}) }}{{ form_value('q') }}{{ url(input('q')) }}{{ ''|page({p: input('q')}) }}");

        assertThat(site.get("/%3Cb%3E?q=%22%3Cb%3E").ok()).contains("&lt;b&gt;").doesNotContain("<", "\"");
    }

    @Test
    void aHiddenPageIsOnlyForThoseSignedIn() {
        site.theme().page("/draft", "is_hidden = 1", "soon");

        assertThat(site.get("/draft").status()).isEqualTo(404);
        assertThat(site.administrator().get("/draft").ok()).isEqualTo("soon");
    }

    @Test
    void theDebugPageShowsFileLineAndSource() {
        site.theme().partial("site/footer", "").page("/", "<p>\n{% partial 'site/fotter' %}");

        assertThat(site.get("/").error())
                .contains(
                        "pages/index.htm:4",
                        "not found in site. Did you mean \"site/footer\"?",
                        "{% partial 'site/fotter' %}");
    }

    @Test
    void anUnknownComponentStopsThePageUnlessItIsSoft() {
        site.theme().page("/", "[members]", "private").page("/soft", "[@members]", "public");

        assertThat(site.get("/").error()).contains("nknown component \"members\"");
        assertThat(site.get("/soft").ok()).isEqualTo("public");
    }

    @Test
    void dumpGivesAwayNoSecret() {
        assertThat(site.render("{{ dump(this) }}{{ dump() }}{{ this|json_encode }}"))
                .contains("index.htm")
                .doesNotContain(TestSite.PASSWORD, site.home().getFileName().toString(), "jdbc");
    }

    @Test
    void anOversizedTemplateIsRefusedByName() {
        site.theme().page("/", "x".repeat(3 << 20));

        assertThat(site.get("/").error()).contains("pages/index.htm", "limit of 2 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "windows-1252"})
    void aPageReadsTheSameHoweverItWasSaved(String charset) {
        String mark = charset.equals("UTF-8") ? "\uFEFF" : "";
        site.theme()
                .file(
                        "pages/a.htm",
                        (mark + "url = \"/\"\r\ntitle = Café\r\n==\r\n{{ this.page.title }} €\r\n")
                                .getBytes(Charset.forName(charset)));

        assertThat(site.get("/").ok()).isEqualTo("Café €");
    }
}

package dev.solstice.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Actor;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.edit.ThemeInstaller;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

class ThemeCheckerTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @BeforeEach
    void writeASoundTheme() {
        site.theme()
                .layout("main", "==\nfunction onShared() {}\n==\n{% page %}")
                .partial("footer", "")
                .file("content/intro.md", "")
                .file("assets/css/site.css", "")
                .page("/post/:slug", "title = Post", "");
    }

    private List<String> check() {
        return site.bean(ThemeChecker.class).check(site.snapshot("site")).stream()
                .map(finding -> Texts.lower(finding.severity().name()) + " "
                        + finding.code().label() + " " + finding.problem())
                .toList();
    }

    @Cases("""
            layout = "main⏎==                           ==> error syntax pages/a.htm:3: the value of "layout" has no closing quote
            ==⏎function a() { $b = ; }⏎==               ==> error syntax pages/a.htm:4: expected a value
            ==⏎⏎{% if %}                                ==> error syntax pages/a.htm:5: expected a value
            layout = mian⏎==                            ==> error missing-layout pages/a.htm:3: layout "mian" not found in site. Did you mean "main"?
            ==⏎{% partial 'foter' a=1 %}                ==> error missing-partial pages/a.htm:4: partial "foter" not found in site. Did you mean "footer"?
            ==⏎{% content 'intro.htm' %}                ==> error missing-content pages/a.htm:4: content file "intro.htm" not found
            ==⏎{{ 'post-slg'|page }}                    ==> warning missing-page pages/a.htm:4: page "post-slg" not found in site. Did you mean "post-slug"?
            ==⏎{{ 'assets/css/sight.css'|theme }}       ==> warning missing-asset pages/a.htm:4: asset "assets/css/sight.css" not found. Did you mean "assets/css/site.css"?
            ==⏎{{ ['@jquery', 'assets/a.js',]|theme }}  ==> warning missing-asset pages/a.htm:4: asset "assets/a.js" not found
            [resources]⏎css[] = gone.css⏎==             ==> warning missing-asset pages/a.htm:3: asset "assets/css/gone.css" not found
            ==⏎{% partal 'footer' %}                    ==> error unknown-name pages/a.htm:4: unknown tag "partal". Did you mean "partial"?
            ==⏎{{ 1|uper }}                             ==> error unknown-name pages/a.htm:4: unknown filter "uper"
            ==⏎{{ rnage(1, 2) }}                        ==> error unknown-name pages/a.htm:4: unknown function "rnage"
            [demoTood]⏎==                               ==> error unknown-component pages/a.htm:3: unknown component "demoTood". Did you mean "demoTodo"?
            [demoTodo]⏎max = x⏎==                       ==> error bad-property pages/a.htm:3: the property "max" must be a whole number
            ==⏎{% component 'demoTodo' %}               ==> warning unknown-component pages/a.htm:4: the component "demoTodo" is not declared here
            layout = main⏎==⏎{{ 1⏎}}<tr {% if a %}b{% endif %}⏎data-request="onShard"> ==> error unknown-handler pages/a.htm:7: no code section or component here has the handler "onShard". Did you mean "onShared"?
            ==⏎{{ form_ajax('onShared') }}              ==> error unknown-handler pages/a.htm:4:
            ==⏎<a data-request-update="'footer': '#a, b:c', gone: '#b'"> ==> error missing-partial pages/a.htm:4: partial "gone"
            ==⏎function a() {⏎DB::table('a'); }⏎==      ==> error unsupported-php pages/a.htm:5: the class DB is not supported
            ==⏎function a() { fopen('php://output', 'w');⏎fopen('a.csv', 'r'); }⏎== ==> error unsupported-php pages/a.htm:5: fopen() of a file is not supported
            ==⏎function a() { if (class_exists('A')) A::b(); }⏎== ==> warning unsupported-php pages/a.htm:4: the class A
            ==⏎function a() { Validator::make([], ['a' => 'required|unique:users']); }⏎== ==> error unsupported-php pages/a.htm:4: the validation rule "unique"
            ==⏎function a() { $this->renderPartial('gone'); }⏎== ==> error missing-partial pages/a.htm:4:
            url = "/:a|["⏎==                            ==> error bad-url pages/a.htm:3: bad URL pattern
            url = "/POST/:id/"⏎==                       ==> warning duplicate-url pages/a.htm:3: pages/post-slug.htm has the same url
            """)
    void aFaultIsReportedWithItsLineInTheWholeFile(String rest, String expected) {
        site.theme().file("pages/a.htm", "title = A\nurl = /a\n" + rest);

        assertThat(check())
                .filteredOn(finding -> finding.contains(" pages/a.htm:"))
                .singleElement()
                .asString()
                .startsWith(expected);
    }

    @Test
    void filesThatAreNoTemplatesAreCheckedToo() {
        site.theme()
                .file("theme.yaml", "name: A\nrequire:\n  - rainlab.DEMO\n  - Acme.Shop")
                .file("lang/de.json", "{\n\"a\" 1}")
                .file("assets/a.less", "\n\na { b: @none }")
                .partial("styles", "{{ ['assets/a.less']|theme }}");

        assertThat(check())
                .map(finding -> finding.replaceFirst(": .*", ""))
                .containsExactly(
                        "error broken-asset assets/a.less:3",
                        "error syntax lang/de.json:2",
                        "error missing-plugin theme.yaml:4");
    }

    @Test
    void whatOnlyLooksLikeAFaultIsLeftAlone() {
        site.theme()
                .partial("button", "<a data-request='onOwn'></a>")
                .page(
                        "/",
                        "title = A\nlayout = main\n[demoTodo list]\n[viewBag]\n==\nfunction onOwn() { $this->addCss('assets/css/site.css'); }",
                        """
                {% partial 'foot' ~ 'er' %}{% partial 'footer.htm' %}{% include 'gone' ignore missing %}{% partial 'list::default' %}
                {# {% partial 'gone' %} #}{% verbatim %}{{ 'gone'|page }}{% endverbatim %}
                <!-- <a data-request="onGone"> --><pre>&lt;a data-request="onGone"&gt;</pre>
                <a data-request="list::onAddItem" data-request-update="'list::list': '#a', '@list': '#b', footer: '#c'"></a>
                <a data-request="onShared"></a><a data-request="onAjax"></a><a data-request="{{ name }}"></a>
                {{ ''|page }}{{ 'assets/css/'|theme }}{{ 'assets/css/site.css?v=1'|theme }}{{ ('assets/' ~ name)|theme }}{% component 'list' %}
                """);

        assertThat(check()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "demo-midnight", "scaffolded"})
    void ourOwnThemesAreSound(String name) throws IOException {
        FileSystemUtils.copyRecursively(Path.of("themes"), site.home().resolve("themes"));
        site.bean(ThemeInstaller.class).create(Actor.CONSOLE, "scaffolded", null);

        assertThat(site.bean(ThemeChecker.class).check(site.snapshot(name))).isEmpty();
    }
}

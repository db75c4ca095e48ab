package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.TestSite;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ComponentsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void aComponentRendersItsDefaultPartialUnderItsAliasAndAddsItsAssetsOnce() {
        site.theme().page("/", "[demoTodo one]\n[demoTodo two]", "{% styles %}{% component 'two' %}");

        Answer answer = site.get("/");

        assertThat(answer.html().select("form").attr("data-request")).isEqualTo("two::onAddItem");
        assertThat(answer.html().select("link"))
                .singleElement()
                .satisfies(link -> assertThat(site.get(link.attr("href")).ok()).contains(".todo-items"));
    }

    @Test
    void aThemeOverridesAPartialInAFolderNamedAfterTheAlias() {
        site.theme()
                .partial("mylist/default", "{{ __SELF__ }}:{{ __SELF__.property('max') }}:{% partial '@row' %}")
                .partial("mylist/row", "row of {{ __SELF__.name }}")
                .page("/", "[demoTodo myList]", "{% component 'myList' %} {% component 'myList' max=2 %}");

        assertThat(site.get("/").ok()).isEqualTo("myList:10:row of demoTodo myList:2:row of demoTodo");
    }

    @Test
    void aPropertyCanComeFromTheUrlOrFromAPartialsVariable() {
        site.theme()
                .partial("box", "[viewBag inner]\nsize = \"{{ given.size }}\"\n==\n{{ inner.size }}")
                .page(
                        "/:n",
                        "[demoTodo]\nmax = \"{{ :n }}\"",
                        "{{ demoTodo.property('max') }} {{ demoTodo.paramName('max') }} {% partial 'box' given={size: 3} %}[{{ inner }}]");

        assertThat(site.get("/7").ok()).isEqualTo("7 n 3[]");
    }

    @Test
    void aPropertyOfTheWrongTypeIsReportedAtItsComponent() {
        site.theme().page("/", "[demoTodo]\nmax = many", "");

        assertThat(site.visitor().ajax("/", "onAddItem", Map.of()).body())
                .isEqualTo("pages/index.htm:2: the property \"max\" must be a whole number, not \"many\"");
    }

    @Test
    void codeCanAddAndConfigureAComponent() {
        site.theme().page("/", """
                ==
                function onInit() { $this->addComponent('demoTodo', 'late', ['max' => 1]); }
                function onStart() { $this->late->setProperty('max', 5); }""", "{{ late.property('max') }}");

        assertThat(site.get("/").ok()).isEqualTo("5");
    }

    @Test
    void resourcesCombinesFilesAndSetsVariables() {
        site.theme()
                .file("assets/javascript/a.js", "first()")
                .file("assets/javascript/b.js", "second()")
                .page("/", "[resources]\njs[] = a.js\njs[] = b.js\nvars[tone] = warm", "{{ tone }}{% scripts %}");

        Answer answer = site.get("/");

        assertThat(answer.html().text()).isEqualTo("warm");
        assertThat(site.get(answer.html().select("script").attr("src")).ok())
                .containsSubsequence("first()", "second()");
    }

    @Test
    void anInjectedAssetComesAfterWhatItDependsOn() {
        site.theme().page("/", """
                ==
                function onStart() {
                    $this->addJs('assets/app.js', ['depends' => ['base', 'assets/util.js'], 'defer' => true]);
                    $this->addJs('assets/util.js');
                    $this->addJs('/lib/base.js', ['alias' => 'base']);
                    $this->addJs('assets/util.js');
                    $this->addJs('assets/early.js', ['order' => 1]);
                }""", "{% scripts %}");

        assertThat(site.get("/").html().select("script").eachAttr("src"))
                .map(url -> url.replaceAll(".*/", ""))
                .containsExactly("early.js", "base.js", "util.js", "app.js");
    }

    @Test
    void aPageForSignedInVisitorsStaysClosedWithItsHandlers() {
        site.theme()
                .page(
                        "/members",
                        "[session]\nsecurity = user\nredirect = index\n==\nfunction onPeek() { return ['a' => 'private']; }",
                        "private")
                .page("/", "[session]\n[account]", "public");

        assertThat(site.get("/members").header("Location")).isEqualTo(site.origin());
        assertThat(site.visitor().ajax("/members", "onPeek", Map.of()).body()).doesNotContain("private");
        assertThat(site.get("/").ok()).isEqualTo("public");
        assertThat(site.visitor().ajax("/", "onSignin", Map.of()).body()).contains("no accounts for visitors");
    }
}

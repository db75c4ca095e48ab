package solstice.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Permission;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StaticPagesTest {
    private static final String PAGES = "/backend/records/solstice.pages.pages";
    private static final String TREE = "meta/static-pages.yaml";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @BeforeEach
    void writeTheme() {
        site.theme()
                .layout("static", "[staticPage]\n==\n{% page %}")
                .file(TREE, "static-pages:\n  shop:\n    tea: {}\n    cups: {}\n  about: {}\n");
        page("shop", "/shop", "", "Shop");
        page("tea", "/shop/tea", "", "Tea {{ 1 + 1 }}");
        page("cups", "/shop/cups", "navigation_hidden = 1", "Cups");
        page("about", "/about", "is_hidden = 1", "About");
    }

    private void page(String name, String url, String settings, String rest) {
        site.theme()
                .file(
                        "content/static-pages/" + name + ".htm",
                        "[viewBag]\ntitle = \"%s\"\nurl = \"%s\"\nlayout = static\n%s\n==\n%s"
                                .formatted(name, url, settings, rest));
    }

    private String inLayout(String path, String components, String markup) {
        site.theme().layout("static", "[staticPage]\n" + components + "\n==\n" + markup);
        return site.get(path).ok().replace(site.origin(), "");
    }

    private static Answer save(Client editor, String id, Map<String, String> changes) {
        Map<String, String> fields = new HashMap<>(changes);
        fields.putIfAbsent(
                "version",
                editor.get(PAGES + "/edit?id=" + id)
                        .html()
                        .select("[name=version]")
                        .val());
        return editor.submit(PAGES + "/edit?id=" + id, fields);
    }

    @Test
    void contentIsNotTwigAndAHiddenPageIsForEditors() {
        assertThat(site.get("/Shop/Tea/").ok()).isEqualTo("Tea {{ 1 + 1 }}");
        assertThat(site.get("/about").status()).isEqualTo(404);
        assertThat(site.administrator().get("/about").ok()).isEqualTo("About");
    }

    @Test
    void aLayoutHasTheTrailTheChildrenAndLinks() {
        assertThat(
                        inLayout(
                                "/shop/tea",
                                "[staticBreadcrumbs]",
                                "{% for b in breadcrumbs %}{{ b.url }}{{ b.isActive ? '!' }} {% endfor %}{{ 'cups'|staticPage }}"))
                .isEqualTo("/shop /shop/tea! /shop/cups");
        assertThat(inLayout("/shop", "[childPages]", "{{ childPages.pages|column('title')|join(' ') }}"))
                .isEqualTo("tea cups");
    }

    @Test
    void aLayoutsFieldsPlaceholdersAndSnippetsAreFilled() {
        site.theme()
                .partial(
                        "price",
                        "[viewBag]\nsnippetCode = price\nsnippetProperties[unit][default] = kg\nsnippetProperties[sum][title] = Sum\n==\n{{ sum }}/{{ unit }}");
        page("tea", "/shop/tea", "motto = \"<Hot>\"\nkinds[0][kind] = green\nkinds[1][kind] = black", """
                {% put side %}Aside{% endput %}
                ==
                <figure data-snippet="price" data-property-sum="4">&nbsp;</figure>""");

        assertThat(
                        inLayout(
                                "/shop/tea",
                                "",
                                "{text name=\"motto\"}{/text} {repeater name=\"kinds\"}{text name=\"kind\"}{/text}{/repeater}{% placeholder side %} {% page %}"))
                .isEqualToIgnoringWhitespace("&lt;Hot&gt; green black Aside 4/kg");
        assertThat(site.administrator()
                        .get(PAGES + "/edit?id=tea")
                        .html()
                        .select("[name]")
                        .eachAttr("name"))
                .contains("form[motto]", "form[markup]", "form[placeholders][side]");
    }

    @Test
    void aMenuNestsReplacesAndMarksTheCurrentPage() {
        site.theme().page("/contact", "").file("meta/menus/main.yaml", """
                items:
                  - {title: Shop, type: static-page, reference: shop, nesting: '1'}
                  - {title: Write, type: cms-page, reference: contact}
                  - {title: Gone, type: static-page, reference: gone}
                  - {title: Flat, type: static-page, reference: shop, nesting: '1', replace: '1'}
                """);

        assertThat(
                        inLayout(
                                "/shop/tea",
                                "[staticMenu]\ncode = main",
                                "{% for i in menuItems %}{{ i.title }}={{ i.url }}{{ i.isActive ? '!' }}{{ i.isChildActive ? '^' }}({{ i.items|length }}) {% endfor %}"))
                .isEqualTo("Shop=/shop^(1) Write=/contact(0) Gone=(0) tea=/shop/tea!(0) ");
    }

    @Test
    void generatedNavigationLeavesOutHiddenPages() {
        page("tea", "/shop/tea", "is_hidden = 1", "Tea");
        site.theme().file("meta/menus/main.yaml", """
                items:
                  - {type: all-static-pages, replace: '1'}
                  - {title: Below, type: static-page, reference: shop, nesting: '1'}
                """);

        assertThat(inLayout(
                        "/shop",
                        "[staticMenu]\ncode = main",
                        "{% for i in menuItems %}{{ i.title }}({{ i.items|length }}) {% endfor %}"))
                .isEqualTo("shop(0) Below(0) ");
        assertThat(inLayout("/shop", "[childPages]", "{% component 'childPages' %}"))
                .contains("cups")
                .doesNotContain("tea");

        page("shop", "/shop", "is_hidden = 1", "Shop");
        page("tea", "/shop/tea", "", "Tea");
        assertThat(inLayout("/shop/tea", "[staticBreadcrumbs]", "{{ breadcrumbs|column('title')|join(' ') }}"))
                .isEqualTo("tea");
    }

    @Test
    void aSaveChangesOnlyWhatWasEditedAndIsInTheHistory() throws IOException {
        page("tea", "/shop/tea", "; Ours\nsecret = kept", "<p>Old</p>");
        site.visitor();
        Client editor = site.userWith("editor", Permission.CONTENT);

        assertThat(save(editor, "tea", Map.of("form[markup]", "<p>New</p>\n==\n<?php"))
                        .status())
                .isEqualTo(303);

        assertThat(site.get("/shop/tea").ok()).isEqualTo("<p>New</p>\n==\n<?php");
        assertThat(site.theme().read("content/static-pages/tea.htm"))
                .contains("layout = static\n; Ours\nsecret = kept");
        assertThat(site.api().revisions("content/static-pages/tea.htm").size()).isEqualTo(2);
    }

    @Test
    void aTakenAddressAStaleFormAndTwigInAPlaceholderAreRefused() {
        inLayout("/shop", "", "{% page %}{% placeholder side %}");
        Client editor = site.userWith("editor", Permission.CONTENT);

        assertThat(save(editor, "tea", Map.of("form[url]", "/SHOP")).html().text())
                .contains("The page \"shop\" has this address.");
        assertThat(save(editor, "tea", Map.of("form[title]", "Late", "version", "old"))
                        .status())
                .isEqualTo(409);
        assertThat(save(editor, "tea", Map.of("form[placeholders][side]", "{{ 6 * 7 }}"))
                        .status())
                .isEqualTo(403);
        assertThat(site.userWith("designer", Permission.MEDIA).get(PAGES).status())
                .isEqualTo(403);
        assertThat(site.get("/shop/tea").ok()).isEqualTo("Tea {{ 1 + 1 }}");
    }

    @Test
    void aDraftIsNotServedUntilItIsPublished() {
        site.visitor();
        Client editor = site.userWith("editor", Permission.CONTENT);

        save(
                editor,
                "",
                Map.of("form[title]", "News", "form[url]", "/news", "form[markup]", "Soon", "intent", "draft"));
        assertThat(site.get("/news").status()).isEqualTo(404);
        assertThat(editor.get(PAGES).html().select("tbody tr").last().text()).contains("News", "Draft");

        save(editor, "news", Map.of());
        assertThat(site.get("/news").ok()).isEqualTo("Soon");
    }

    @Test
    void pagesMoveWithThoseBelowThemAndOutliveTheirParent() {
        site.visitor();
        Client editor = site.userWith("editor", Permission.CONTENT);
        Supplier<List<String>> tree = () -> editor.get(PAGES).html().select("tbody tr").stream()
                .map(row -> row.attr("data-depth") + row.attr("data-id"))
                .toList();

        editor.submit(PAGES + "/move", Map.of("id", "shop", "after", "about", "depth", "5"));
        assertThat(tree.get()).containsExactly("0about", "1shop", "2tea", "2cups");
        assertThat(editor.submit(PAGES + "/move", Map.of("id", "about", "after", "tea", "depth", "3"))
                        .status())
                .isEqualTo(409);

        editor.submit(PAGES + "/delete?id=shop", Map.of());
        assertThat(tree.get()).containsExactly("0about", "1tea", "1cups");
    }

    @Test
    void aBrokenPageOrTreeBreaksNoOtherPage() {
        page("cups", "/shop/cups", "a = \"b", "");
        site.theme().file(TREE, "static-pages: [");

        assertThat(site.get("/shop").ok()).isEqualTo("Shop");
        assertThat(site.administrator().get(PAGES + "/edit?id=cups").html().text())
                .contains("content/static-pages/cups.htm:5");
    }

    @Test
    void aMenuOfThousandsOfFieldsIsSavedWholeAndOnePastTheLimitNotAtAll() throws IOException {
        site.theme().file("meta/menus/big.yaml", "name: Big\n");
        site.visitor();
        Client editor = site.administrator();

        assertThat(saveMenu(editor, 1_000).status()).isEqualTo(303);
        String saved = site.theme().read("meta/menus/big.yaml");
        assertThat(saved.lines().filter(line -> line.contains("Item "))).hasSize(1_000);

        assertThat(saveMenu(editor, 7_000).html().select("main p").text())
                .contains("Nothing was saved", "20,000 fields");
        assertThat(site.theme().read("meta/menus/big.yaml")).isEqualTo(saved);
    }

    private static Answer saveMenu(Client editor, int items) {
        String form = "/backend/records/solstice.pages.menus/edit?id=big";
        Map<String, String> fields = new HashMap<>(Map.of(
                "version", editor.get(form).html().select("[name=version]").val()));
        for (int item = 0; item < items; item++) {
            fields.put("form[items][" + item + "][_group]", "url");
            fields.put("form[items][" + item + "][title]", "Item " + item);
            fields.put("form[items][" + item + "][url]", "/" + item);
        }
        return editor.submit(form, fields);
    }

    @Test
    void aLongPlaceholderIsReadWhole() {
        String text = "tea ".repeat(100_000);
        page("tea", "/shop/tea", "", "{% put side %}" + text + "{% endput %}\n==\n");

        assertThat(inLayout("/shop/tea", "", "{% placeholder side %}").strip()).isEqualTo(text.strip());
    }
}

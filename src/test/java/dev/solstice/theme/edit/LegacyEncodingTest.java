package dev.solstice.theme.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.check.ThemeChecker;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in a code page are read right when it is named, and are never saved misread when it is not. */
class LegacyEncodingTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final String NAMED = "legacyEncoding: windows-1251\n";
    private static final String PAGE = "content/static-pages/a.htm";
    private static final String PAGE_FORM = "/backend/records/solstice.pages.pages/edit?id=a";
    private static final String TEXT = "[viewBag]\ntitle = \"Чай\"\nurl = \"/a\"\nlayout = \"a\"\n==\n<p>Привет</p>";
    private static final String REFUSAL = "is not UTF-8, and its code page is not known";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private Client editor;

    @BeforeEach
    void writeTheme() {
        site.theme()
                .layout("a", "[staticPage]\n==\n{{ this.page.title }} {% page %}")
                .file(PAGE, TEXT.getBytes(CYRILLIC));
        editor = site.administrator();
    }

    private Answer submit(String form, Map<String, String> changes) {
        site.visitor();
        Map<String, String> fields = new HashMap<>(changes);
        editor.get(form)
                .html()
                .select("[name=version], [name=hash]")
                .forEach(input -> fields.put(input.attr("name"), input.val()));
        return editor.submit(form, fields);
    }

    private Answer appendInEditor(String file, String more, Map<String, String> buttons) {
        String address = "/backend/themes/site/editor?file=" + file;
        Document screen = editor.get(address).html();
        Map<String, String> fields = new HashMap<>(buttons);
        fields.put("text", screen.selectFirst("#text").wholeText().stripLeading() + more);
        return submit(address, fields);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, windows-1251, Привет",
        "KOI8-R, koi8-r, Привет",
        "windows-31j, cp932, 表示①",
        "GBK, gbk, 目录和图片",
        "ISO-8859-2, latin2, Łódź"
    })
    void aThemeNamesTheCodePageOfItsFilesAndOfItsManifest(String charset, String name, String word) {
        Charset codePage = Charset.forName(charset);
        site.theme()
                .file("theme.yaml", ("name: \"" + word + "\"\nlegacyEncoding: " + name).getBytes(codePage))
                .file("partials/old.htm", word.getBytes(codePage))
                .file("assets/a.css", ("p{content:'" + word + "'}").getBytes(codePage));

        assertThat(site.render("{% partial 'old' %} é")).isEqualTo(word + " é");
        assertThat(site.snapshot("site").title()).isEqualTo(word);
        assertThat(site.get(site.render("{{ ['assets/a.css']|theme }}")).ok()).contains(word);
    }

    @Test
    void aCodePageThatDoesNotExistIsReported() {
        site.theme().file("theme.yaml", "name: Site\nlegacyEncoding: win-1251");

        assertThat(site.snapshot("site").problems())
                .singleElement()
                .asString()
                .startsWith("theme.yaml:2: \"win-1251\" is not a legacy code page");
    }

    @ParameterizedTest
    @CsvSource({"publish, Кофе", "publish, Coffee", "draft, Кофе"})
    void aFormDoesNotStoreAGuess(String intent, String title) {
        Answer answer = submit(PAGE_FORM, Map.of("form[title]", title, "intent", intent));

        assertThat(answer.body()).contains(PAGE + " " + REFUSAL);
        assertThat(site.theme().path(PAGE)).hasBinaryContent(TEXT.getBytes(CYRILLIC));
    }

    @Test
    void aFormWarnsOfAGuessWhenItOpens() {
        site.visitor();
        assertThat(editor.get(PAGE_FORM).ok()).contains("its letters were guessed");

        site.theme().file("theme.yaml", NAMED);
        site.visitor();
        assertThat(editor.get(PAGE_FORM).ok()).doesNotContain("its letters were guessed");
    }

    @Test
    void aMenuAndTheThemesPropertiesDoNotStoreAGuessEither() {
        site.theme()
                .file("theme.yaml", "name: Site\nauthor: Иван".getBytes(CYRILLIC))
                .file(
                        "meta/menus/main.yaml",
                        "name: Main\nitems:\n  - {title: Чай, type: url, url: /}".getBytes(CYRILLIC));

        assertThat(submit("/backend/records/solstice.pages.menus/edit?id=main", Map.of("form[name]", "Меню"))
                        .body())
                .contains("main.yaml " + REFUSAL);
        assertThat(submit("/backend/themes/site/properties", Map.of("form[name]", "Сайт"))
                        .body())
                .contains("theme.yaml " + REFUSAL);
    }

    @Test
    void aFormSavesInTheNamedCodePageOrElseInUtf8() {
        site.theme().file("theme.yaml", NAMED);

        submit(PAGE_FORM, Map.of("form[title]", "Кофе"));
        assertThat(site.theme().path(PAGE)).content(CYRILLIC).contains("Кофе", "Привет");

        submit(PAGE_FORM, Map.of("form[title]", "Café"));
        assertThat(site.theme().path(PAGE)).content().contains("Café", "Привет");
        assertThat(site.bean(ThemeChecker.class).check(site.snapshot("site"))).isEmpty();
    }

    @Test
    void aChildsCopyOfAnInheritedFileIsReadableWithoutTheParentsCodePage() throws IOException {
        site.theme("base").file("theme.yaml", NAMED).file("partials/a.htm", "Привет".getBytes(CYRILLIC));
        site.theme().parent("base");

        appendInEditor("partials/a.htm", "!", Map.of());

        assertThat(site.theme().read("partials/a.htm")).isEqualTo("Привет!");
    }

    @Test
    void theEditorKeepsGuessedBytesAndConvertsThemOnlyWhenTold() throws IOException {
        Charset western = Charset.forName("windows-1252");
        site.theme().file("partials/a.htm", "Café".getBytes(western));

        appendInEditor("partials/a.htm", "!", Map.of());
        Answer refused = appendInEditor("partials/a.htm", " 冬", Map.of());

        assertThat(site.theme().path("partials/a.htm")).hasBinaryContent("Café!".getBytes(western));
        assertThat(refused.html().select("#text").text()).isEqualTo("Café! 冬");
        assertThat(refused.html().select("#feedback").text()).contains(REFUSAL, "The letters are right");

        appendInEditor("partials/a.htm", " 冬", Map.of("convert", "utf-8"));

        assertThat(site.theme().read("partials/a.htm")).isEqualTo("Café! 冬");
    }

    @Test
    void theCustomizerDoesNotFreezeAMisreadDefault() {
        String manifest = "form:\n  fields:\n    motto: {default: Чай}\n    size: {default: small}\n";
        site.theme().file("theme.yaml", manifest.getBytes(CYRILLIC));

        submit("/backend/themes/site/customize", Map.of("form[motto]", "×àé", "form[size]", "large"));
        site.theme().file("theme.yaml", (NAMED + manifest).getBytes(CYRILLIC));

        assertThat(site.render("{{ this.theme.motto }} {{ this.theme.size }}")).isEqualTo("Чай large");
    }
}

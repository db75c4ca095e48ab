package dev.solstice.backend.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditorTest {
    private static final String EDITOR = "/backend/themes/site/editor";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private Client admin;

    @BeforeEach
    void signIn() {
        admin = site.administrator();
    }

    private Document open(String file) {
        site.snapshot("site");
        return Jsoup.parse(admin.get(EDITOR + "?file=" + file).ok());
    }

    private Answer save(Document editor, String text) {
        return admin.submit(
                EDITOR,
                Map.of(
                        "file", editor.select("#source [name=file]").val(),
                        "hash", editor.select("#source [name=hash]").val(),
                        "text", text));
    }

    @Test
    void aRefusedSaveGivesTheTypedTextBack() {
        site.theme().partial("a", "old");

        Answer answer = save(open("partials/a.htm"), "</textarea>\n{% if %}");

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.html().select("textarea").val()).isEqualTo("</textarea>\n{% if %}");
        assertThat(answer.html().select(".problem").text()).startsWith("partials/a.htm:2:");
    }

    @Test
    void aConflictShowsBothTextsAndWritesNeither() {
        site.theme().partial("a", "old");
        Document editor = open("partials/a.htm");
        site.theme().partial("a", "theirs");

        Answer answer = save(editor, "mine");

        assertThat(answer.status()).isEqualTo(409);
        assertThat(answer.html().select("textarea").val()).isEqualTo("mine");
        assertThat(answer.html().select(".conflict del").text()).isEqualTo("theirs");
        assertThat(site.theme().path("partials/a.htm")).hasContent("theirs");
    }

    @Test
    void aFileUnderResourcesIsEditedLikeAnAsset() {
        site.theme().file("resources/a.css", "p{}");

        assertThat(save(open("resources/a.css"), "a{}").status()).isEqualTo(303);
        assertThat(open("resources/a.css").select("#shelf-RESOURCES li").text()).isEqualTo("a.css");
        assertThat(site.theme().path("resources/a.css")).hasContent("a{}");
    }

    @Test
    void aSaveWithWarningsGoesThrough() {
        site.theme().page("/", "");

        assertThat(save(open("pages/index.htm"), "url = /\nlayout = later\n==\n")
                        .status())
                .isEqualTo(303);
        assertThat(open("pages/index.htm").select(".warning.problem").text())
                .contains("no title", "layout \"later\" not found");
    }

    @Test
    void aBrokenFileOpensForRepair() {
        site.theme().file("pages/a.htm", "url = \"/\n==\n{{");

        assertThat(save(open("pages/a.htm"), "url = /\n==\nmended").status()).isEqualTo(303);
        assertThat(site.get("/").ok()).isEqualTo("mended");
    }

    @Cases("""
            ../theme.yaml   ==> cannot be a file's path
            a.php           ==> is not a template
            taken           ==> already exists
            """)
    void aBadNameIsRefusedWithTheReason(String name, String expected) {
        site.theme().partial("taken", "kept");

        Answer answer =
                admin.submit("/backend/themes/site/files/create", Map.of("shelf", "PARTIALS", "fileName", name));

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.html().select(".notice").text()).contains(expected);
    }

    @Test
    void theSelectorListsABrokenThemeAsBroken() {
        site.theme("bad").file("theme.yaml", "name: [");

        Document selector = admin.get("/backend/themes").html();

        assertThat(selector.select("[data-theme=bad]").text())
                .contains("Broken", "theme.yaml:1")
                .doesNotContain("Activate");
    }
}

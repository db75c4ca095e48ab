package dev.solstice.backend.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Permission;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AssistantTest {
    private static final String EDITOR = "/backend/themes/site/editor";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private static Answer inspect(Client client, String text, Map<String, String> changes) {
        Map<String, String> fields = new LinkedHashMap<>(changes);
        fields.putAll(Map.of("file", "pages/index.htm", "text", text));
        return client.submit(EDITOR + "/inspect", fields);
    }

    @Cases("""
            ; why⏎title = Old ; short⏎odd[x] = 1   ==> settings[title]      ==> A "b"  ==> ; why⏎title = "A \\"b\\"" ; short⏎odd[x] = 1⏎
            title = Same                           ==> settings[meta_title] ==>        ==> title = Same⏎
            hidden = 1⏎[viewBag]                   ==> settings[is_hidden]  ==> 0      ==> hidden = "0"⏎is_hidden = "0"⏎[viewBag]⏎
            [demoTodo]                             ==> add                  ==> demoTodo ==> [demoTodo]⏎⏎[demoTodo demoTodo2]⏎
            [gone a]⏎x = "1⏎2"⏎; next⏎[viewBag]    ==> remove               ==> 0      ==> ; next⏎[viewBag]⏎
            [@demoTodo] ; soft⏎max = 3             ==> components[0][_alias] ==> jobs  ==> [@demoTodo jobs] ; soft⏎max = 3⏎
            [demoTodo]⏎max = 3⏎other[] = 1         ==> components[0][max]   ==>        ==> [demoTodo]⏎other[] = 1⏎
            [resources]⏎css[] = a⏎css[] = b        ==> components[0][css][] ==> c.css  ==> [resources]⏎css[] = "c.css"⏎
            [gone]⏎a = 1⏎b[] = 2                   ==> components[0][_others][0][value] ==> 5 ==> [gone]⏎a = "5"⏎b[] = 2⏎
            """)
    void theInspectorRewritesOnlyWhatChanged(String settings, String field, String value, String expected) {
        site.theme().page("/", "");

        Answer answer = inspect(site.administrator(), settings + "\n==\nbody", Map.of(field, value));

        assertThat(Jsoup.parse(answer.ok()).select("#settings-text").val()).isEqualTo(expected);
    }

    @Test
    void unsavedTextShowsOnlyInItsAuthorsPreview() {
        site.theme().page("/", "saved");
        Client admin = site.administrator();

        inspect(admin, "url = /\n==\ntyped {{ 'index'|page }}", Map.of("previewed", "true"))
                .ok();

        assertThat(admin.get("/backend/preview/site/text/").ok())
                .isEqualTo("typed " + site.origin() + "/backend/preview/site/text");
        assertThat(admin.get("/").ok()).isEqualTo("saved");
        assertThat(site.administrator().get("/backend/preview/site/text/").ok()).isEqualTo("saved");
    }

    @Test
    void thePreviewRunsNoCodeThatItsUserCouldNotSave() {
        site.theme().page("/", "saved");
        Client writer = site.userWith("writer", Permission.PAGES);

        Answer answer =
                inspect(writer, "url = /\n==\nfunction onStart() { return 'ran'; }\n==\n", Map.of("previewed", "true"));

        assertThat(answer.html().select("#remark").text()).contains("may not change code sections");
        assertThat(writer.get("/backend/preview/site/text/").ok()).isEqualTo("saved");
    }

    @Cases("""
            partials/a/b.htm   ==> pages/index.htm:4 pages/index.htm:7
            layouts/main.htm   ==> pages/index.htm:2
            content/c.md       ==> layouts/main.htm:2
            pages/index.htm    ==> partials/a/b.htm:1
            assets/logo.png    ==> assets/css/a.css:1
            partials/b.htm     ==>
            """)
    void usagesAreFoundByWhatANameResolvesTo(String file, String expected) {
        site.theme()
                .page(
                        "/",
                        "layout = main\n==\nfunction onX() { $this->renderPartial('a/b'); }",
                        "b\n{% partial 'a/b.htm' %}")
                .layout("main", "{% page %}\n{% content 'c.md' %}")
                .partial("a/b", "{{ 'index'|page }}")
                .partial("b", "")
                .file("content/c.md", "")
                .file("assets/logo.png", "")
                .file("assets/css/a.css", "a { background: url(../logo.png) }");

        assertThat(site.administrator()
                        .get(EDITOR + "/usages?file=" + file)
                        .html()
                        .select("a span")
                        .text())
                .isEqualTo(expected);
    }
}

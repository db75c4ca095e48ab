package dev.solstice.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.model.DataClock;
import dev.solstice.template.SourceText;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** The database is set back under a running server, as loading an older dump does. */
class OlderDumpTest {
    @RegisterExtension
    final TestSite site = TestSite.on(Databases.H2, true);

    private void load(String... statements) {
        site.bean(TransactionTemplate.class)
                .executeWithoutResult(transaction -> Stream.of(statements)
                        .forEach(statement ->
                                site.bean(JdbcClient.class).sql(statement).update()));
    }

    private void awaitPage(String text) {
        await().untilAsserted(() -> assertThat(site.get("/").ok()).isEqualTo(text));
    }

    private void showACategory() {
        site.administrator().submit("/backend/records/solstice.blog.categories/edit", Map.of("form[name]", "Newer"));
        site.theme()
                .page(
                        "/",
                        "==\nuse Winter\\Blog\\Models\\Category;\nfunction onStart() { $this['name'] = Category::first()->name; }",
                        "{{ name }}");
        awaitPage("Newer");
    }

    @Test
    void pagesFollowRecordsWhoseClockWentBack() {
        showACategory();
        long changes = site.bean(DataClock.class).changes();

        load("update solstice_blog_categories set name = 'Older'", "update data_clock set tick = tick - 1");

        awaitPage("Older");
        assertThat(site.bean(DataClock.class).changes()).isGreaterThan(changes);
    }

    @Test
    void pagesFollowATableThatIsLoadedAfterTheClock() {
        showACategory();
        load("update solstice_blog_categories set name = 'Half loaded'", "update data_clock set tick = tick - 1");
        awaitPage("Half loaded");

        load("update solstice_blog_categories set name = 'Older'");

        awaitPage("Older");
    }

    /** The clock can be behind, level or ahead by the time that the server looks, if someone has written since. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void pagesFollowStoredTemplatesWhereverTheClockStands(int step) {
        site.api().save("pages/index.htm", "url = /\n==\nNewer");
        awaitPage("Newer");
        SourceText older = SourceText.of("url = /\n==\nOlder");

        load(
                "update theme_files set hash = '" + older.hash() + "', content = X'"
                        + HexFormat.of().formatHex(older.bytes()) + "'",
                "update theme_revisions set created_at = created_at - 1000",
                "update theme_clock set tick = tick + " + step);

        awaitPage("Older");
    }
}

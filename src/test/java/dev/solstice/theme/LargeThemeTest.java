package dev.solstice.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** In a large theme, a change does not cause a scan of every file. */
class LargeThemeTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private void awaitBody(String path, String expected) {
        await().untilAsserted(
                        () -> assertThat(site.newVisitor().get(path).body()).contains(expected));
    }

    @Test
    void everyKindOfChangeStillShows() throws IOException {
        IntStream.range(0, 2100)
                .forEach(n -> site.theme().file("pages/many/" + n + ".htm", "url = /p" + n + "\n==\npage " + n));
        awaitBody("/p2099", "page 2099");

        site.api().save("pages/many/1.htm", "url = /p1\n==\nsaved");
        assertThat(site.newVisitor().get("/p1").ok()).isEqualTo("saved");
        site.theme()
                .file("pages/many/2.htm", "url = /p2\n==\nedited")
                .file("pages/new/folder/a.htm", "url = /a\n==\nadded");
        Files.delete(site.theme().path("pages/many/3.htm"));
        awaitBody("/p2", "edited");
        awaitBody("/a", "added");
        awaitBody("/p3", "not found");

        Files.move(site.theme().path("pages/new"), site.theme().path("away"));
        awaitBody("/a", "not found");
    }
}

package dev.solstice.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.TestSite;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LayersTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @Test
    void childThemeInheritsWhatItDoesNotOverrideFromAnyDepth() {
        site.theme("root")
                .page("/", "{% partial 'a' %} {% partial 'b' %} {{ 'assets/a.css'|theme }}")
                .partial("a", "root")
                .partial("b", "root")
                .file("assets/a.css", "p{}");
        site.theme("base")
                .file("theme.json", "{\"parent\": \"root\"}")
                .partial("a", "base")
                .partial("b", "base");
        site.theme().parent("base").partial("b", "site");

        assertThat(site.get("/").ok()).isEqualTo("base site " + site.origin() + "/themes/root/assets/a.css");
        assertThat(site.get("/themes/site/assets/a.css").ok()).isEqualTo("p{}");
    }

    @Test
    void theFallbackThemeSuppliesWhatIsLeft() {
        site.theme("spare").partial("a", "spare").partial("b", "spare");
        site.theme().partial("b", "site");

        assertThat(site.render("{% partial 'a' %} {% partial 'b' %}")).isEqualTo("spare site");
    }

    @Test
    void theFirstThemeFolderThatHasANameWins() {
        site.folder("shared/site").page("/", "hidden");
        site.folder("shared/base").page("/", "shared");
        site.theme().parent("base");

        assertThat(site.get("/").ok()).isEqualTo("shared");
    }

    @Test
    void cyclesAndMissingParentsAreReported() {
        site.theme("a").parent("b");
        site.theme("b").parent("a");
        site.theme("c").parent("gone");

        assertThat(site.snapshot("a").problems()).singleElement().asString().contains("theme.yaml:2", "a > b > a");
        assertThatThrownBy(() -> site.activate("c"))
                .hasMessageContaining("theme.yaml:2: the parent theme \"gone\" is not installed");
    }

    @Test
    void aBrokenManifestLeavesThePagesWorking() {
        site.theme().page("/", "fine").file("theme.yaml", "name: x\nform: [");

        assertThat(site.get("/").ok()).isEqualTo("fine");
        assertThat(site.snapshot("site").problems()).singleElement().asString().startsWith("theme.yaml:2:");
    }

    @Test
    void filesChangedOnDiskShowWithoutARestart() throws IOException {
        site.render("one");
        Path page = site.theme().path("pages/index.htm");
        FileTime modified = Files.getLastModifiedTime(page);

        Files.writeString(page, Files.readString(page).replace("one", "two"));
        Files.setLastModifiedTime(page, modified);
        await().until(() -> site.get("/").body().equals("two"));

        Files.writeString(
                Files.createDirectories(page.resolveSibling("new")).resolve("a.htm"), "url = /added\n==\nadded");
        await().until(() -> site.get("/added").body().equals("added"));

        Files.delete(page);
        await().until(() -> site.get("/").status() == 404);
    }

    @Test
    void aSwappedFolderIsFollowedAndWatched() throws IOException {
        ThemeFolder next = site.theme("next").page("/", "new");
        site.render("old");

        Files.move(site.theme().root(), site.theme("previous").root());
        Files.move(next.root(), site.theme().root());
        await().until(() -> site.get("/").body().equals("new"));

        Files.writeString(site.theme().path("pages/index.htm"), "url = /\n==\nnewer");
        await().until(() -> site.get("/").body().equals("newer"));
    }
}

package dev.solstice.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.export.SiteExport;
import dev.solstice.testing.Answer;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault in a manifest or on the disk never makes pages seem deleted. */
class BrokenThemeTest {
    private static final String CHILD = "parent: base\nform:\n  fields:\n    motto:\n      default: Tea\n";

    @RegisterExtension
    final TestSite site = TestSite.production();

    @TempDir
    Path elsewhere;

    @BeforeEach
    void writeThemes() {
        site.theme("root").page("/about", "About {{ this.theme.motto }}");
        site.theme("base").parent("root");
        site.theme().file("theme.yaml", CHILD);
        assertThat(site.get("/about").ok()).isEqualTo("About Tea");
    }

    /** Makes the server forget a theme, as a restart would, and find it again with this manifest. */
    private void reinstall(String name, String manifest) throws IOException {
        Path root = site.theme(name).root();
        Path hidden = root.resolveSibling(".hidden");
        Files.move(root, hidden);
        site.bean(Themes.class).reload(name);
        Files.writeString(hidden.resolve("theme.yaml"), manifest);
        Files.move(hidden, root);
        site.bean(Themes.class).reload(name);
        site.bean(ActiveTheme.class).refresh();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parent: base\nform: [",
                "parent:base",
                "parent: bsae",
                "parnet: base",
                "parent: site",
                "",
                "parent: [base]",
                "parent:",
                "description: >\n  Shop\n  parent: base"
            })
    void aTypoInTheChildKeepsTheInheritedPagesAndTheSitemap(String manifest) {
        site.theme().file("theme.yaml", manifest);

        assertThat(site.get("/about").ok()).startsWith("About");
        assertThat(site.get("/sitemap.xml").ok()).contains("/about</loc>");
        assertThat(site.snapshot("site").problems()).singleElement().asString().startsWith("theme.yaml:");
    }

    @Test
    void aDeletedManifestKeepsTheInheritedPages() throws IOException {
        Files.delete(site.theme().path("theme.yaml"));
        site.theme().page("/own", "Own");

        assertThat(site.get("/about").ok()).startsWith("About");
        assertThat(site.snapshot("site").problems()).singleElement().asString().contains("the file is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name: Site", "parent: ''", "parent: null", "# parent: base"})
    void aParentCanBeRemovedOnPurpose(String manifest) {
        site.theme().file("theme.yaml", manifest);

        assertThat(site.get("/about").status()).isEqualTo(404);
        assertThat(site.snapshot("site").problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "legacyEncoding: windows-1215", "about: >\n  Tea\n  legacyEncoding: windows-1251"})
    void aTypoKeepsTheCodePage(String manifest) {
        site.theme()
                .file("theme.yaml", "legacyEncoding: windows-1251")
                .file("partials/old.htm", "Чай".getBytes(Charset.forName("windows-1251")));
        assertThat(site.render("{% partial 'old' %}")).isEqualTo("Чай");

        site.theme().file("theme.yaml", manifest);

        assertThat(site.get("/").ok()).isEqualTo("Чай");
        assertThat(site.snapshot("site").problems()).hasSize(1);
    }

    @Test
    void manifestsThatCannotBeParsedKeepTheirLastValues() {
        site.theme("base").file("theme.yaml", "name: 'Base");
        site.theme().file("theme.yaml", CHILD + "\tname: Site");

        assertThat(site.get("/about").ok()).isEqualTo("About Tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"site", "base"})
    void withNoGoodManifestToKeepTheSiteIsUnavailableUntilItIsMended(String name) throws IOException {
        String good = site.theme(name).read("theme.yaml");
        reinstall(name, good + "name: [");

        for (String path : List.of("/about", "/sitemap.xml")) {
            Answer answer = site.get(path);
            assertThat(answer.status()).isEqualTo(503);
            assertThat(answer.header("Retry-After")).isEqualTo("60");
        }
        assertThatThrownBy(() -> site.bean(SiteExport.class)
                        .export(Actor.CONSOLE, site.bean(Websites.class).main(), elsewhere, "", (done, total) -> {}))
                .hasMessageContaining("the export would lack pages");

        site.theme(name).file("theme.yaml", good);
        assertThat(site.get("/about").ok()).isEqualTo("About Tea");
    }

    @Test
    void aThemeWhoseParentIsMissingStillServesThePagesThatItHasWhole() throws IOException {
        site.theme().page("/own", "Own").page("/needy", "{% partial 'of-the-parent' %}");

        reinstall("site", "parent: absent");

        assertThat(site.get("/own").ok()).isEqualTo("Own");
        assertThat(site.get("/needy").status()).isEqualTo(503);
        assertThat(site.get("/about").status()).isEqualTo(503);
    }

    @Test
    void aThemeWithoutAParentIsServedEvenIfItsManifestNeverWorked() throws IOException {
        reinstall("root", "name: [");

        assertThat(site.get("/about").ok()).isEqualTo("About Tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"themes", "themes/root"})
    void aFolderThatCannotBeReadIsServedAsItWas(String path) throws IOException {
        Path folder = site.home().resolve(path);
        Path aside = folder.resolveSibling(".aside");
        // The lock keeps the watcher from looking between the two steps. A link to itself fails for the root user too.
        synchronized (site.bean(Themes.class)) {
            Files.move(folder, aside);
            Files.createSymbolicLink(folder, folder);
        }
        try {
            assertThat(site.snapshot("site").file("pages/about.htm")).isNotNull();
            assertThat(site.get("/about").ok()).isEqualTo("About Tea");
        } finally {
            Files.delete(folder);
            Files.move(aside, folder);
        }
    }
}

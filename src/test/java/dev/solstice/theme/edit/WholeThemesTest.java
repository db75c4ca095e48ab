package dev.solstice.theme.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.PhpArray;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeThemesTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @TempDir
    Path folder;

    private Snapshot install(String... entries) throws IOException {
        return site.bean(ThemeInstaller.class)
                .unpack(Actor.CONSOLE, "new", Samples.zip(folder.resolve("a.zip"), entries));
    }

    private void assertNothingWasLeft() {
        assertThat(Folder.list(site.home().resolve("themes")))
                .containsExactly(site.theme().root());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "theme-main/", "./", "theme\\"})
    void aThemeIsFoundAtTheTopOrInOneFolder(String top) throws IOException {
        Snapshot theme = install(
                top + "theme.yaml",
                "name: Néw",
                top + "pages/é.htm",
                "{{ broken",
                top + "LICENSE",
                "MIT",
                top + ".git/config",
                "",
                "__MACOSX/x/._theme.yaml",
                "");

        assertThat(theme.files())
                .extracting(file -> file.path().value())
                .containsExactly("LICENSE", "pages/é.htm", "theme.yaml");
        assertThat(site.bean(History.class).ofFile("new", new RelativePath("pages/é.htm")))
                .extracting(Revision::action)
                .containsExactly(Revision.Action.IMPORT);
    }

    @Cases("""
            ../outside.htm       ==> leads out of its folder
            /outside.htm         ==> leads out of its folder
            a/pages/../../../x   ==> leads out of its folder
            b/theme.yaml         ==> several themes
            a\\theme.yaml        ==> twice
            """)
    void aBadEntryStopsTheWholeImport(String entry, String expected) {
        assertThatThrownBy(() -> install("a/theme.yaml", "name: A", entry, "x"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(expected);
        assertNothingWasLeft();
    }

    @Test
    void anArchivePastALimitIsRefusedByItsName() {
        String[] many =
                IntStream.range(0, 102).mapToObj(n -> "pages/" + n + ".htm").toArray(String[]::new);

        assertThatThrownBy(() -> install("theme.yaml", "", "assets/a.txt", "0".repeat(3 << 20)))
                .hasMessageContaining("limit of 2 MB");
        assertThatThrownBy(() -> install(many)).hasMessageContaining("limit of 50 entries");
        assertThatThrownBy(() -> install("readme.md", "")).hasMessageContaining("holds no theme");
        assertThatThrownBy(() -> site.bean(ThemeInstaller.class)
                        .unpack(Actor.CONSOLE, "new", site.theme().path("theme.yaml")))
                .hasMessageContaining("not a ZIP file");
        assertNothingWasLeft();
    }

    @Test
    void importingCodeNeedsThePermissionForCode() throws IOException {
        Actor designer = new Actor(
                "designer",
                Permission.codes(
                        EnumSet.complementOf(EnumSet.of(Permission.CODE)).toArray(Permission[]::new)));
        Path zip = Samples.zip(folder.resolve("a.zip"), "pages/a.htm", "url = /\n==\nfunction onStart() {}\n==\n");

        assertThatThrownBy(() -> site.bean(ThemeInstaller.class).unpack(designer, "new", zip))
                .hasMessageContaining("may not change code sections");
        assertNothingWasLeft();
    }

    @Test
    void aThemeInUseIsNotRemoved() {
        site.theme("base").file("theme.yaml", "name: Base");
        site.theme("child").parent("base");
        ThemeRemover remover = site.bean(ThemeRemover.class);

        assertThatThrownBy(() -> remover.remove(Actor.CONSOLE, "site")).hasMessageContaining("the active theme");
        assertThatThrownBy(() -> remover.remove(Actor.CONSOLE, "base")).hasMessageContaining("the parent of child");
    }

    @Test
    void aThemeCannotBecomeItsOwnAncestor() {
        site.theme("child").parent("site");

        assertThatThrownBy(() -> site.bean(ThemeProperties.class)
                        .change(
                                Actor.CONSOLE,
                                "site",
                                PhpArray.EMPTY.with("parent", "child"),
                                ThemeProperties.hash(site.snapshot("site"))))
                .hasMessageContaining("cannot be its parent");
    }
}

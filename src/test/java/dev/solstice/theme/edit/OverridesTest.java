package dev.solstice.theme.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.Api;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OverridesTest {
    private static final RelativePath A = new RelativePath("partials/a.htm");

    @RegisterExtension
    final TestSite site = TestSite.with(Map.of("solstice.database-templates", true));

    private Api api;

    @BeforeEach
    void writeTheme() {
        site.theme("base").partial("a", "base file").page("/", "{{ partial('a') ?: 'none' }}");
        site.theme().parent("base");
        site.visitor();
        api = site.api();
    }

    private List<String> sync(ThemeSync.Target target, boolean dryRun, boolean force, String... paths) {
        return site
                .bean(ThemeSync.class)
                .sync(Actor.CONSOLE, "site", new ThemeSync.Request(target, List.of(paths), dryRun, force))
                .stream()
                .map(line -> line.verdict() + " " + line.path())
                .toList();
    }

    private Overlay overlay() {
        Snapshot theme = site.snapshot("site");
        return Overlay.of(theme, theme.rows().get(A.value()));
    }

    @Test
    void theOrderIsChildsRowsChildsFilesParentsRowsParentsFiles() {
        new Api(api.client(), api.token(), "base").save(A.value(), "base row");
        assertThat(site.get("/").ok()).isEqualTo("base row");

        site.theme().partial("a", "site file");
        assertThat(site.get("/").ok()).isEqualTo("site file");

        api.save(A.value(), "site row");
        assertThat(site.get("/").ok()).isEqualTo("site row");
    }

    @Test
    void aDeletionHidesTheFileUntilItIsReset() {
        api.delete(A.value());
        assertThat(site.get("/").ok()).isEqualTo("none");
        assertThat(site.theme("base").path(A.value())).hasContent("base file");

        site.bean(ThemeSync.class).reset(Actor.CONSOLE, "site", A, ThemeFile.ABSENT);

        assertThat(site.get("/").ok()).isEqualTo("base file");
    }

    @Test
    void aFileThatChangesUnderAnOverrideIsFlaggedUntilSomeoneDecides() {
        api.save(A.value(), "row");
        assertThat(overlay().hidesChange()).isFalse();

        site.theme("base").partial("a", "deployed");
        api.save(A.value(), "row again");
        assertThat(site.administrator()
                        .get("/backend/themes/site/editor?file=" + A)
                        .ok())
                .contains("The file below this override has changed");

        site.bean(ThemeSync.class)
                .keep(Actor.CONSOLE, "site", A, overlay().row().hash());
        assertThat(overlay().hidesChange()).isFalse();
    }

    @Test
    void aThemeCanExistOnlyInTheDatabaseAndThenBeWrittenOut() {
        site.bean(ThemeInstaller.class).create(Actor.CONSOLE, "rows", null);
        site.activate("rows");

        assertThat(site.get(site.get("/").html().select("link[rel=stylesheet]").attr("href"))
                        .ok())
                .contains("body");
        assertThat(site.theme("rows").root()).doesNotExist();

        site.bean(ThemeSync.class)
                .sync(
                        Actor.CONSOLE,
                        "rows",
                        new ThemeSync.Request(ThemeSync.Target.FILESYSTEM, List.of(), false, false));
        assertThat(site.theme("rows").path("assets/css/theme.css")).isNotEmptyFile();
    }

    @Test
    void syncingToFilesReportsWhatReallyChanges() {
        site.theme().partial("gone", "x").partial("same", "x");
        api.save(A.value(), "row");
        api.delete("partials/gone.htm");
        api.save("partials/same.htm", "y");
        site.theme().partial("same", "y");
        List<String> expected =
                List.of("WRITTEN partials/a.htm", "DELETED partials/gone.htm", "UNCHANGED partials/same.htm");

        assertThat(sync(ThemeSync.Target.FILESYSTEM, true, false)).isEqualTo(expected);
        assertThat(site.theme().path(A.value())).doesNotExist();

        assertThat(sync(ThemeSync.Target.FILESYSTEM, false, false)).isEqualTo(expected);
        assertThat(site.theme().path(A.value())).hasContent("row");
        assertThat(site.theme().path("partials/gone.htm")).doesNotExist();
        assertThat(sync(ThemeSync.Target.FILESYSTEM, false, false)).allMatch(line -> line.startsWith("UNCHANGED"));
    }

    @Test
    void aChangeAtTheTargetIsReplacedOnlyByForceAndStaysInHistory() {
        api.save(A.value(), "row");
        site.theme().partial("a", "deployed");
        assertThat(sync(ThemeSync.Target.FILESYSTEM, false, false)).containsExactly("CONFLICT partials/a.htm");
        assertThat(sync(ThemeSync.Target.DATABASE, false, false, "partials"))
                .containsExactly("CONFLICT partials/a.htm");

        sync(ThemeSync.Target.FILESYSTEM, false, true);

        History history = site.bean(History.class);
        assertThat(site.theme().path(A.value())).hasContent("row");
        assertThat(history.ofFile("site", A))
                .map(revision -> history.contentOf(revision).text())
                .containsExactly("row", "deployed", "row", "base file");
    }

    @Test
    void syncingToTheDatabaseTakesNewFilesAndFollowsLaterDeploys() {
        site.theme().partial("a", "first").file("README.md", "not a theme's file");
        assertThat(sync(ThemeSync.Target.DATABASE, false, false))
                .containsExactly("WRITTEN partials/a.htm", "WRITTEN theme.yaml");

        site.theme().partial("a", "second");

        assertThat(sync(ThemeSync.Target.DATABASE, false, false))
                .containsExactly("WRITTEN partials/a.htm", "UNCHANGED theme.yaml");
        assertThat(site.get("/").ok()).isEqualTo("second");
        assertThatThrownBy(() -> sync(ThemeSync.Target.DATABASE, false, false, "partials/b.htm"))
                .hasMessageContaining("has nothing at partials/b.htm");
    }
}

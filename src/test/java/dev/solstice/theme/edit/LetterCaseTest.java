package dev.solstice.theme.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.ThemeFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No change makes a second spelling of a name, which on macOS or Windows would overwrite the first. */
class LetterCaseTest {
    private static final RelativePath LOWER = new RelativePath("partials/contact.htm");
    private static final RelativePath UPPER = new RelativePath("partials/Contact.htm");
    private static final SourceText OLD = SourceText.of("old");
    private static final SourceText NEW = SourceText.of("new");

    private static WriteResult create(TestSite site, RelativePath path) {
        return site.bean(ThemeWriter.class).save(Actor.CONSOLE, "site", path, NEW, ThemeFile.ABSENT);
    }

    private static WriteResult rename(TestSite site, RelativePath from, RelativePath to) {
        return site.bean(ThemeWriter.class).rename(Actor.CONSOLE, "site", from, to, OLD.hash());
    }

    @Nested
    class OnDisk {
        @RegisterExtension
        final TestSite site = TestSite.debugging();

        @ParameterizedTest
        @ValueSource(strings = {"partials/shop/Café.htm", "partials/shop/cafe\u0301.htm", "partials/Shop/tea.htm"})
        void anotherSpellingCannotBeCreatedDraftedOrRenamedTo(String spelling) {
            RelativePath path = new RelativePath(spelling);
            site.theme().partial("shop/café", "kept").partial("contact", "old");

            assertThatThrownBy(() -> create(site, path)).hasMessageContaining("because partials/shop");
            assertThatThrownBy(() -> rename(site, LOWER, path)).hasMessageContaining("because partials/shop");
            assertThatThrownBy(() -> site.bean(Drafts.class).save(Actor.CONSOLE, "site", path, NEW, ThemeFile.ABSENT))
                    .hasMessageContaining("because partials/shop");
            assertThat(site.snapshot("site").sourcesIn("partials"))
                    .map(file -> file.source().text())
                    .containsExactly("old", "kept");
        }

        @Test
        void anInheritedFileCanBeOverriddenButNotSpelledAnotherWay() {
            site.theme("base").partial("contact", "old");
            site.theme().parent("base");

            assertThatThrownBy(() -> create(site, UPPER)).hasMessageContaining("because partials/contact.htm");
            assertThat(site.bean(ThemeWriter.class).save(Actor.CONSOLE, "site", LOWER, NEW, OLD.hash()))
                    .isInstanceOf(WriteResult.Done.class);
        }

        @Test
        void oneChangeCannotCreateTwoSpellings() {
            Map<RelativePath, Optional<SourceText>> both = Map.of(LOWER, Optional.of(OLD), UPPER, Optional.of(NEW));

            assertThatThrownBy(() -> site.bean(ThemeWriter.class).change(Actor.CONSOLE, "site", theme -> both))
                    .hasMessageContaining("partials/Contact.htm already exists");
        }

        @Test
        void aRenameCanChangeOnlyTheCaseAndARestoreCannotBringTheOldSpellingBack() {
            site.theme().partial("contact", "old");

            assertThat(rename(site, LOWER, UPPER)).isInstanceOf(WriteResult.Done.class);

            long before = site.bean(History.class).ofFile("site", LOWER).get(0).id();
            assertThatThrownBy(() -> site.bean(ThemeWriter.class).restore(Actor.CONSOLE, before))
                    .hasMessageContaining("partials/Contact.htm already exists");
            assertThat(Folder.list(site.theme().path("partials")))
                    .containsExactly(site.theme().path(UPPER.value()));
        }

        @Test
        void aNewStaticPageGetsANumberWhenItsNameIsTakenInAnotherCase() {
            site.theme()
                    .layout("a", "[staticPage]\n==\n{% page %}")
                    .file("content/static-pages/About.htm", "[viewBag]\ntitle = Old\nurl = /old\nlayout = a\n==\n");
            site.visitor();

            site.administrator()
                    .submit(
                            "/backend/records/solstice.pages.pages/edit",
                            Map.of("form[title]", "About", "form[url]", "/about", "form[layout]", "a"));

            assertThat(site.snapshot("site").sourcesIn("content"))
                    .map(file -> file.path().fileName())
                    .containsExactly("About.htm", "about-2.htm");
        }

        @Test
        void aThemeCannotBeNamedLikeAnother() {
            assertThatThrownBy(() -> site.bean(ThemeInstaller.class).create(Actor.CONSOLE, "Site", null))
                    .hasMessageContaining("the theme site already exists");
        }
    }

    @Nested
    class InTheDatabase {
        @RegisterExtension
        final TestSite site = TestSite.on(Databases.H2, true);

        private List<String> syncToFiles(String theme) {
            ThemeSync.Request request = new ThemeSync.Request(ThemeSync.Target.FILESYSTEM, List.of(), false, true);
            return site.bean(ThemeSync.class).sync(Actor.CONSOLE, theme, request).stream()
                    .map(line -> line.verdict() + " " + line.path())
                    .toList();
        }

        @Test
        void aRenameOfTheCaseReachesTheDisk() {
            site.theme().partial("contact", "old");
            rename(site, LOWER, UPPER);

            assertThat(syncToFiles("site")).containsExactly("WRITTEN " + UPPER, "DELETED " + LOWER);
            assertThat(site.theme().path(UPPER.value())).hasContent("old");
        }

        @Test
        void evenAForcedSyncLeavesAFileOfAnotherSpellingAlone() {
            create(site, UPPER);
            site.theme().partial("contact", "deployed");

            assertThat(syncToFiles("site")).containsExactly("SKIPPED " + UPPER);
            assertThat(site.theme().path(LOWER.value())).hasContent("deployed");
        }

        @Test
        void aThemeIsNotSyncedIntoTheFolderOfAnother() {
            site.bean(ThemeInstaller.class).create(Actor.CONSOLE, "Shop", null);
            site.theme("shop").file("theme.yaml", "name: Deployed");

            assertThatThrownBy(() -> syncToFiles("Shop")).hasMessageContaining("the theme shop already exists");
        }
    }
}

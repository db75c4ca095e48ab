package dev.solstice.theme.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.ThemeFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ThemeWriterTest {
    private static final RelativePath PAGE = new RelativePath("pages/a.htm");
    private static final String TEXT = "url = \"/\"\n==\nold";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private WriteResult save(Actor actor, RelativePath path, String text, String hash) {
        return site.bean(ThemeWriter.class).save(actor, "site", path, SourceText.of(text), hash);
    }

    private static String hash(String text) {
        return SourceText.of(text).hash();
    }

    @Test
    void theRequestAfterASaveSeesIt() {
        assertThat(save(Actor.CONSOLE, PAGE, TEXT, ThemeFile.ABSENT)).isInstanceOf(WriteResult.Done.class);

        assertThat(site.newVisitor().get("/").ok()).isEqualTo("old");
    }

    @Cases("""
            url = "/"⏎==⏎a⏎{% if %}     ==> pages/a.htm:4:
            title = x⏎url = "/:a|["⏎==  ==> pages/a.htm:2: bad URL pattern
            url = "/⏎==⏎a               ==> pages/a.htm:1:
            """)
    void whatCannotBeParsedIsRefusedWithFileAndLine(String text, String expected) {
        site.theme().file(PAGE.value(), TEXT);

        assertThat(save(Actor.CONSOLE, PAGE, text, hash(TEXT)))
                .isInstanceOfSatisfying(
                        WriteResult.Invalid.class,
                        invalid ->
                                assertThat(invalid.problems().get(0).toString()).startsWith(expected));
        assertThat(site.theme().path(PAGE.value())).hasContent(TEXT);
    }

    @Test
    void ofSeveralSavesFromOneVersionExactlyOneWins() throws IOException {
        site.theme().file(PAGE.value(), TEXT);

        List<String> saved = IntStream.range(0, 16)
                .parallel()
                .mapToObj(n -> TEXT + n)
                .filter(text -> save(Actor.CONSOLE, PAGE, text, hash(TEXT)) instanceof WriteResult.Done)
                .toList();

        assertThat(saved).containsExactly(site.theme().read(PAGE.value()));
    }

    @Test
    void savingAnInheritedFileMakesAnOverrideAndDeletingItBringsTheParentsBack() {
        site.theme("base").file(PAGE.value(), TEXT);
        site.theme().parent("base");

        save(Actor.CONSOLE, PAGE, TEXT + "er", hash(TEXT));
        assertThat(site.get("/").ok()).isEqualTo("older");
        assertThat(site.theme("base").path(PAGE.value())).hasContent(TEXT);

        site.bean(ThemeWriter.class).delete(Actor.CONSOLE, "site", PAGE, hash(TEXT + "er"));
        assertThat(site.get("/").ok()).isEqualTo("old");
    }

    @Test
    void aRenameNeverReplacesAnotherFile() {
        site.theme().file(PAGE.value(), TEXT).file("pages/b.htm", "other");

        assertThatThrownBy(() -> site.bean(ThemeWriter.class)
                        .rename(Actor.CONSOLE, "site", PAGE, new RelativePath("pages/b.htm"), hash(TEXT)))
                .hasMessage("pages/b.htm already exists.");
        assertThat(site.theme().path("pages/b.htm")).hasContent("other");
    }

    @Test
    void aCodeSectionNeedsItsOwnPermissionHoweverItGetsIntoTheFile() {
        Actor publisher = new Actor("publisher", Permission.codes(Permission.PAGES));
        String withCode = "url = \"/\"\n==\nfunction onStart() {}\n==\nold";
        site.theme().file(PAGE.value(), withCode);

        assertThatThrownBy(() -> save(publisher, PAGE, withCode.replace("onStart", "onEnd"), hash(withCode)))
                .hasMessage("The user publisher may not change code sections.");
        assertThatThrownBy(() -> save(publisher, new RelativePath("pages/b.htm"), withCode, ThemeFile.ABSENT))
                .hasMessageContaining("may not change code");
        assertThatThrownBy(() -> save(publisher, new RelativePath("layouts/a.htm"), "x", ThemeFile.ABSENT))
                .hasMessageContaining("may not change layouts");
        assertThat(save(publisher, PAGE, withCode + "er", hash(withCode))).isInstanceOf(WriteResult.Done.class);
    }

    @Test
    void aNewThemeWorksAtOnce() {
        site.bean(ThemeInstaller.class).create(Actor.CONSOLE, "fresh", null);
        site.bean(ThemeInstaller.class).create(Actor.CONSOLE, "child", "fresh");
        site.activate("child");

        assertThat(site.get("/").ok()).contains("<title>", "/themes/fresh/assets/css/theme.css");
    }
}

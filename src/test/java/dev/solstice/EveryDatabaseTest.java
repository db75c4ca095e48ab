package dev.solstice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Actor;
import dev.solstice.account.People;
import dev.solstice.account.Role;
import dev.solstice.account.SignInLog;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.testing.Api;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Websites;
import dev.solstice.theme.edit.ThemeInstaller;
import dev.solstice.theme.edit.ThemeRemover;
import dev.solstice.theme.edit.ThemeSettings;
import dev.solstice.value.PhpArray;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables besides those of theme files, on every database. */
@ParameterizedClass
@CsvSource({"H2, false", "H2, true", "POSTGRESQL, true", "MARIADB, true"})
class EveryDatabaseTest {
    @RegisterExtension
    final TestSite site;

    EveryDatabaseTest(Databases database, boolean toDatabase) {
        this.site = TestSite.on(database, toDatabase);
    }

    @Test
    void aRemovedThemeComesBackFromItsArchiveWithItsEditsAndSettings() {
        site.theme("old")
                .file("theme.yaml", "name: Old")
                .partial("kept", "file")
                .partial("edited", "file")
                .partial("deleted", "file")
                .file("LICENSE", "MIT");
        Api api = new Api(site.newVisitor(), site.api().token(), "old");
        api.save("partials/edited.htm", "edit");
        api.delete("partials/deleted.htm");
        site.bean(ThemeSettings.class)
                .publish(
                        Actor.CONSOLE,
                        site.bean(Websites.class).main(),
                        "old",
                        PhpArray.EMPTY.with("motto", "冬 🌞"),
                        0);

        Path archive = site.home().resolve(site.bean(ThemeRemover.class).remove(Actor.CONSOLE, "old"));
        assertThat(site.bean(Themes.class).names()).containsExactly("site");
        Snapshot back = site.bean(ThemeInstaller.class).unpack(Actor.CONSOLE, "old", archive);

        assertThat(back.files())
                .extracting(file -> file.path().value())
                .containsExactly("LICENSE", "partials/edited.htm", "partials/kept.htm", "theme.yaml");
        assertThat(api.get("partials/edited.htm").ok()).isEqualTo("edit");
        assertThat(back.settings().get("motto")).isEqualTo("冬 🌞");
    }

    @Test
    void theLogCountsRepeatsTakesAnyAddressAndStaysBounded() {
        SiteLog log = site.bean(SiteLog.class);
        for (int round = 0; round < 2; round++) {
            site.get("/%F0%9F%8C%9E%01" + "x".repeat(2000));
            log.list(Incident.Kind.MISSING);
        }
        assertThat(log.list(Incident.Kind.MISSING)).extracting(Incident::times).containsExactly(2L);

        IntStream.range(0, 600).forEach(n -> log.add(Incident.missing("/" + n, "")));
        assertThat(log.list(Incident.Kind.MISSING)).hasSize(500);
    }

    @Test
    void ofTwoAdministratorsWhoAreRemovedAtOnceOneStays() {
        People people = site.bean(People.class);
        people.add(Actor.CONSOLE, "second", "冬 🌞", Role.DEVELOPER, TestSite.PASSWORD);
        site.newVisitor().signIn("second", TestSite.PASSWORD);
        assertThat(site.bean(SignInLog.class).latest("second", 1)).hasSize(1);

        List<Boolean> demoted = Stream.of("admin", "second")
                .map(login -> CompletableFuture.runAsync(
                        () -> people.change(Actor.CONSOLE, login, "", Role.PUBLISHER, ""),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(change -> change.handle((done, refusal) -> refusal == null).join())
                .toList();
        people.change(Actor.CONSOLE, "admin", "", Role.DEVELOPER, "");

        assertThat(demoted).containsExactlyInAnyOrder(true, false);
    }
}

package dev.solstice.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.config.Home;
import dev.solstice.config.RestoreMarker;
import dev.solstice.storage.Folder;
import dev.solstice.testing.Commands;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class FailedRestoreTest {
    @RegisterExtension
    final TestSite site = TestSite.withExamples(Databases.H2);

    @TempDir
    Path folder;

    private Path backUp(Path home, String name) {
        return Backups.write(home, folder.resolve(name));
    }

    private Path homeWithOldSite(Databases kind) throws IOException {
        site.api().save("partials/a.htm", "old");
        Path home = Backups.restore(backUp(site.home(), "old.zip"), kind.newHome(folder.resolve("home")));
        site.api().save("partials/a.htm", "new");
        return home;
    }

    private Path backupWithChanged(String entry, UnaryOperator<String> change) throws IOException {
        Path archive = backUp(site.home(), "changed.zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry), UTF_8)));
        }
        return archive;
    }

    private Path backupWithAUserTwice() throws IOException {
        return backupWithChanged(
                "tables/users", rows -> rows + rows.lines().toList().get(1) + "\n");
    }

    private static JdbcTemplate databaseOf(Path home) {
        return new JdbcTemplate(new DriverManagerDataSource(urlOf(home)));
    }

    private static String urlOf(Path home) {
        return new Home(home).settings(Map.of()).getRequiredProperty("spring.datasource.url");
    }

    @ParameterizedTest
    @EnumSource
    void aRowThatIsRefusedLeavesTheOldSiteWhole(Databases kind) throws IOException {
        Path home = homeWithOldSite(kind);
        Map<String, List<String>> before = Backups.contentOf(backUp(home, "before.zip"));
        List<Path> entries = Folder.list(home);

        assertThat(Commands.run(home, "restore", backupWithAUserTwice().toString(), "--force"))
                .matches("The site is as it was.\nThe table users could not be filled: .*\nexit 1");

        assertThat(Folder.list(home)).isEqualTo(entries);
        assertThat(Backups.contentOf(backUp(home, "after.zip"))).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyHomeAndDatabaseCanBeTriedAgain(Databases kind) throws IOException {
        Path home = kind.newHome(folder.resolve("home"));

        assertThat(Commands.run(home, "restore", backupWithAUserTwice().toString()))
                .endsWith("exit 1");

        assertThat(Folder.list(home)).containsExactly(home.resolve(".env"));
        Backups.restore(backUp(site.home(), "good.zip"), home);
    }

    @ParameterizedTest
    @EnumSource(names = {"POSTGRESQL", "MARIADB"})
    void aTableThatNoMigrationMakesOutlivesAFailureAndASuccess(Databases kind) throws IOException {
        Path home = homeWithOldSite(kind);
        JdbcTemplate database = databaseOf(home);
        database.execute("create table by_hand (note varchar(10))");
        database.execute("insert into by_hand values ('keep')");

        assertThat(Commands.run(home, "restore", backupWithAUserTwice().toString(), "--force"))
                .contains("These tables are kept, because no migration makes them: by_hand.", "The site is as it was.");
        assertThat(database.queryForList("select login from users", String.class))
                .containsExactly("admin");
        Backups.restore(backUp(site.home(), "good.zip"), home, "--force");

        assertThat(database.queryForList("select note from by_hand", String.class))
                .containsExactly("keep");
    }

    @ParameterizedTest
    @EnumSource
    void aHomeWhoseRestoreWasKilledIsRefusedUntilOneSucceeds(Databases kind) throws IOException {
        Path home = homeWithOldSite(kind);
        Path archive = backUp(site.home(), "new.zip");
        new RestoreMarker(new Home(home)).create(urlOf(home));
        databaseOf(home).execute("drop table theme_clock");

        assertThat(Commands.run(home, "serve")).contains("was interrupted. Run restore FILE --force again");
        assertThat(Commands.run(
                        home, "backup", "--out", folder.resolve("half.zip").toString()))
                .contains("was interrupted");
        assertThat(Commands.run(home, "restore", backupWithAUserTwice().toString(), "--force"))
                .doesNotContain("The site is as it was");
        assertThat(Commands.run(home, "theme:list")).contains("was interrupted");

        Backups.restore(archive, home, "--force");

        assertThat(Backups.contentOf(backUp(home, "after.zip"))).isEqualTo(Backups.contentOf(archive));
    }

    @Test
    void aSequenceBesideAForeignTableIsRefusedBeforeAnythingIsDropped() throws IOException {
        Path home = homeWithOldSite(Databases.POSTGRESQL);
        databaseOf(home).execute("create table by_hand (note varchar(10))");
        Path archive = backupWithChanged(
                "migrations/flyway_solstice__blog/V1.0.0__posts_and_categories.sql",
                script -> script + "\nCREATE SEQUENCE numbers;");

        assertThat(Commands.run(home, "restore", archive.toString(), "--force"))
                .contains("no migration makes: by_hand. They cannot be kept", "The site is as it was.");
        assertThat(databaseOf(home).queryForList("select login from users", String.class))
                .containsExactly("admin");
    }

    @Test
    void filesThatWereMovedComeBackIfALaterOneCannotBePlaced() throws IOException {
        Path home = homeWithOldSite(Databases.H2);
        Path blocked = Files.writeString(folder.resolve("a-file"), "").resolve("database");
        Files.writeString(home.resolve(".env"), "SPRING_DATASOURCE_URL=jdbc:h2:file:" + blocked);
        byte[] database = Files.readAllBytes(home.resolve("storage/database.mv.db"));
        List<Path> entries = Folder.list(home);

        assertThat(Commands.run(home, "restore", backUp(site.home(), "new.zip").toString(), "--force"))
                .contains("could not be restored", "The site is as it was.");

        assertThat(Folder.list(home)).isEqualTo(entries);
        assertThat(home.resolve("themes/site/partials/a.htm")).hasContent("old");
        assertThat(home.resolve("storage/database.mv.db")).hasBinaryContent(database);
    }

    @Test
    void slugsThatDifferOnlyByAnAccentMoveToMariaDb() throws IOException {
        for (String slug : List.of("resume", "résumé")) {
            site.administrator()
                    .submit(
                            "/backend/records/solstice.blog.categories/edit",
                            Map.of("form[name]", slug, "form[slug]", slug));
        }

        Path home = Backups.restore(backUp(site.home(), "a.zip"), Databases.MARIADB.newHome(folder.resolve("home")));

        assertThat(databaseOf(home).queryForList("select slug from solstice_blog_categories", String.class))
                .containsExactlyInAnyOrder("resume", "résumé");
    }
}

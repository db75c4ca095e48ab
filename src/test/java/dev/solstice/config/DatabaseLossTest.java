package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.testing.Commands;
import dev.solstice.testing.Databases;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.JdbcTemplate;

/** A database that is damaged, lost or from a later version is refused, and left as it is. */
class DatabaseLossTest {
    private static final String ADVICE = "restore FILE --force";

    @TempDir
    Path home;

    private String run(String... words) {
        return Commands.run(home, words);
    }

    private Path file() {
        return home.resolve("storage/database.mv.db");
    }

    private Environment settings() {
        return new Home(home).settings(Map.of());
    }

    private void execute(String statement) {
        try (HikariDataSource database = Pools.open(settings())) {
            new JdbcTemplate(database).execute(statement);
        }
    }

    private List<String> dump() {
        try (HikariDataSource database = Pools.open(settings())) {
            return new JdbcTemplate(database).queryForList("script nopasswords", String.class);
        }
    }

    private void assertRefusedUntouched(byte[] content, String finding, String... command) throws IOException {
        Files.write(file(), content);

        assertThat(run(command))
                .as("%d bytes", content.length)
                .contains(finding, ADVICE)
                .endsWith("exit 1");
        assertThat(file()).hasBinaryContent(content);
    }

    @Test
    void aFileThatIsCutShortIsRefusedUntouched() throws IOException {
        run("migrate");
        run("plugin:disable", "solstice.search");
        byte[] whole = Files.readAllBytes(file());

        for (int length : List.of(1, 4096, 8192, 16_384, whole.length / 20, whole.length / 2, whole.length - 1)) {
            assertRefusedUntouched(Arrays.copyOf(whole, length), "is damaged or cut short", "serve");
        }
        assertRefusedUntouched(new byte[whole.length], "is damaged or cut short", "plugin:list");
        assertRefusedUntouched(new byte[0], "is empty", "theme:list");
        assertRefusedUntouched(
                new byte[0],
                "is empty",
                "backup",
                "--out",
                home.resolve("site.zip").toString());

        Files.write(file(), whole);
        assertThat(run("plugin:list")).containsPattern("solstice.search +disabled");
    }

    /** The last blocks of a file can be ones that H2 no longer uses. */
    @Test
    void aFileThatLacksWholeBlocksOpensOnlyIfNoRowIsLost() throws IOException {
        run("migrate");
        run("plugin:disable", "solstice.search");
        byte[] whole = Files.readAllBytes(file());
        List<String> rows = dump();

        for (int length = 4096; length < whole.length; length += 4096) {
            Files.write(file(), Arrays.copyOf(whole, length));
            if (H2File.of(Pools.urlOf(settings())).orElseThrow().examine(false) != H2File.Condition.DAMAGED) {
                assertThat(dump()).isEqualTo(rows);
            }
        }
    }

    @Test
    void theFileOfAKilledServerOpensIfItIsWholeAndIsRefusedIfItIsCut() throws IOException {
        run("migrate");
        byte[] asKilled;
        try (HikariDataSource database = Pools.open(settings())) {
            IntStream.range(0, 20)
                    .forEach(n -> new JdbcTemplate(database)
                            .update("insert into parameters (name, content) values (?, '')", "p" + n));
            new H2Checkpoints(database, settings()).check();
            asKilled = Files.readAllBytes(file());
        }

        assertRefusedUntouched(Arrays.copyOf(asKilled, asKilled.length - 4096), "cut short", "migrate");
        Files.write(file(), asKilled);
        assertThat(run("migrate")).doesNotContain("exit");
    }

    @Test
    void aMissingFileIsNotMadeAgainUnlessTheLossIsAccepted() throws IOException {
        run("migrate");
        Files.delete(file());

        assertThat(run("migrate")).contains("is missing, though this home has had a site", ADVICE);
        assertThat(file()).doesNotExist();

        Files.writeString(home.resolve(".env"), "SOLSTICE_ACCEPT_DATA_LOSS=true");
        assertThat(run("migrate")).contains("solstice.blog: 1.");
    }

    @Test
    void restoreMendsTheHomeAndKeepsTheDamagedFile(@TempDir Path elsewhere) throws IOException {
        run("plugin:disable", "solstice.search");
        String backup = elsewhere.resolve("site.zip").toString();
        run("backup", "--out", backup);
        byte[] cut = Arrays.copyOf(Files.readAllBytes(file()), 10_000);
        Files.write(file(), cut);

        assertThat(run("restore", backup, "--force")).contains("Restored");

        assertThat(run("plugin:list")).containsPattern("solstice.search +disabled");
        try (var entries = Files.newDirectoryStream(home, "replaced-*")) {
            assertThat(entries.iterator().next().resolve("storage/database.mv.db"))
                    .hasBinaryContent(cut);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDatabaseThatWasEmptiedIsNotTakenForANewSite(Databases kind) throws IOException {
        kind.newHome(home);
        run("migrate");
        try (HikariDataSource database = Pools.open(settings())) {
            Flyway.configure().dataSource(database).cleanDisabled(false).load().clean();
        }

        assertThat(run("migrate"))
                .contains("holds no site, though this home has had", ADVICE)
                .endsWith("exit 1");
    }

    @ParameterizedTest
    @CsvSource({"H2, flyway_schema_history", "H2, flyway_solstice__blog", "POSTGRESQL, flyway_schema_history"})
    void aDatabaseFromALaterVersionIsRefusedUntouched(Databases kind, String history) throws IOException {
        kind.newHome(home);
        run("migrate");
        execute("insert into \"" + history
                + "\" values (99, '99', 'later', 'SQL', 'V99__later.sql', 1, '', now(), 1, true)");

        if (kind == Databases.H2) {
            assertRefusedUntouched(Files.readAllBytes(file()), "from a later version of Solstice", "serve");
        }
        assertThat(run("migrate:status"))
                .contains("from a later version of Solstice")
                .endsWith("exit 1");
    }

    @Test
    void aPluginThatIsOlderThanItsTablesDoesNotRun() throws IOException {
        ThemeFolder shop = new ThemeFolder(home.resolve("plugins/acme/shop"), () -> {})
                .file("plugin.yaml", "name: Shop")
                .file("updates/version.yaml", "1.0.0: First\n1.1.0: Prices")
                .file("updates/V1.0.0__items.sql", "CREATE TABLE items (id ${id});")
                .file("updates/V1.1.0__price.sql", "ALTER TABLE items ADD price INT;");
        run("migrate");
        shop.file("updates/version.yaml", "1.0.0: First");
        Files.delete(shop.path("updates/V1.1.0__price.sql"));

        assertThat(run("migrate")).contains("acme.shop: broken: Its tables are from a later version than 1.0.0");
        assertThat(run("migrate:status")).contains("acme.shop: 1.1.0");
    }
}

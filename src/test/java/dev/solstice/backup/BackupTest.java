package dev.solstice.backup;

import static dev.solstice.backup.Backups.contentOf;
import static dev.solstice.backup.Backups.restore;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.model.Records;
import dev.solstice.storage.Folder;
import dev.solstice.testing.Commands;
import dev.solstice.testing.Databases;
import dev.solstice.testing.Samples;
import dev.solstice.testing.Server;
import dev.solstice.testing.TestSite;
import example.shop.Product;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BackupTest {
    private static final String TEXT = "Te’a \"🫖\"\n\\";

    @RegisterExtension
    final TestSite site = TestSite.withExamples(Databases.H2);

    @TempDir
    Path folder;

    private Path backUp(Path home, String name) {
        return Backups.write(home, folder.resolve(name));
    }

    private static Product product(String name) {
        Product product = new Product();
        product.name = name;
        product.price = new BigDecimal("1.50");
        product.released = LocalDate.of(2026, 12, 21);
        product.facts = Map.of("leaf", List.of(1, "two"));
        product.apiKey = "secret";
        return product;
    }

    @ParameterizedTest
    @EnumSource
    void aSiteMovesToAnotherDatabaseAndBackWhole(Databases kind) throws IOException {
        site.folder("storage/app/media").file("tea.png", Samples.png(4, 4));
        site.api().save("pages/index.htm", "url = /\n==\n" + TEXT);
        Product saved = site.bean(Records.class).save(product(TEXT));
        site.administrator().submit("/backend/records/solstice.blog.categories/edit", Map.of("form[name]", "Drinks"));
        Files.writeString(site.home().resolve(".env"), "SHOP_KEY=abc\n");
        Path first = backUp(site.home(), "first.zip");

        Path moved = restore(first, kind.newHome(folder.resolve("moved")));
        Path back = restore(backUp(moved, "second.zip"), Databases.H2.newHome(folder.resolve("back")));

        assertThat(contentOf(backUp(back, "third.zip")))
                .containsKeys("tables/shop_products", "home/storage/encryption.key")
                .isEqualTo(contentOf(first));
        assertThat(back.resolve("storage/database.mv.db")).exists();
        assertThat(Files.exists(moved.resolve("storage/database.mv.db"))).isEqualTo(kind == Databases.H2);
        try (Server server = Server.in(moved)) {
            Records records = server.context().getBean(Records.class);
            assertThat(server.client().get("/").ok()).isEqualTo(TEXT);
            assertThat(server.client()
                            .get("/storage/app/media/tea.png")
                            .response()
                            .body())
                    .isEqualTo(Samples.png(4, 4));
            assertThat(server.client().signIn("admin", TestSite.PASSWORD).header("Location"))
                    .endsWith("/backend");
            assertThat(records.all(Product.class))
                    .singleElement()
                    .extracting("name", "apiKey", "facts", "createdAt")
                    .containsExactly(TEXT, "secret", saved.facts, saved.createdAt);
            assertThat(records.save(product("Next")).id()).isGreaterThan(saved.id());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"H2", "POSTGRESQL"})
    void aSiteIsReplacedOnlyByForceAndIsKept(Databases kind) throws IOException {
        site.api().save("partials/a.htm", "old");
        Path home = restore(backUp(site.home(), "old.zip"), kind.newHome(folder.resolve("home")));
        site.api().save("partials/a.htm", "new");
        Path newer = backUp(site.home(), "new.zip");

        assertThat(Commands.run(home, "restore", newer.toString()))
                .contains("is not empty. Use --force")
                .endsWith("exit 1");
        assertThat(home.resolve("themes/site/partials/a.htm")).hasContent("old");

        Path ofTheVolume = Files.createDirectory(home.resolve("storage/lost+found"));
        restore(newer, home, "--force");
        assertThat(ofTheVolume).isDirectory();
        assertThat(contentOf(backUp(home, "again.zip"))).isEqualTo(contentOf(newer));
        Path aside = Folder.list(home).stream()
                .filter(path -> path.toString().contains("replaced-"))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        assertThat(aside.resolve("themes/site/partials/a.htm")).hasContent("old");
        assertThat(aside.resolve(kind == Databases.H2 ? "storage/database.mv.db" : "site.zip"))
                .isNotEmptyFile();
    }

    @Test
    void aDamagedOrForeignArchiveChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backUp(site.home(), "whole.zip"));
        Path home = Files.createDirectory(folder.resolve("home"));
        Function<Path, String> restoring = file -> Commands.run(home, "restore", file.toString());
        Path bad = folder.resolve("bad.zip");

        assertThat(restoring.apply(Files.write(bad, Arrays.copyOf(whole, whole.length / 2))))
                .containsPattern("is damaged|not a whole backup");
        assertThat(restoring.apply(Files.writeString(bad, "text"))).contains("not a whole backup");
        assertThat(restoring.apply(Samples.zip(bad, "../out", "x"))).contains("leads out of its folder");
        assertThat(restoring.apply(Samples.zip(
                        bad,
                        "backup.json",
                        "{\"format\": 1, \"histories\": [\"flyway_schema_history\"]}",
                        "migrations/flyway_schema_history/V999__later.sql",
                        "")))
                .contains("later version");
        assertThat(home).isEmptyDirectory();
        assertThat(Commands.run(site.home(), "backup", "--out", bad.toString())).contains("exists already");
    }

    @Test
    void aLinkOutOfAThemeIsLeftOut() throws IOException {
        Files.createSymbolicLink(site.theme().path("outside.txt"), Files.writeString(folder.resolve("private"), "x"));

        assertThat(contentOf(backUp(site.home(), "a.zip")))
                .containsKey("home/themes/site/theme.yaml")
                .doesNotContainKey("home/themes/site/outside.txt");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void filesWhoseNamesAreNotUtf8AreKeptApartAndReported() throws IOException {
        Path media = Files.createDirectories(site.home().resolve("storage/app/media"));
        Files.writeString(Path.of(URI.create(media.toUri() + "M%FCller.txt")), "first");
        Files.writeString(Path.of(URI.create(media.toUri() + "M%F6ller.txt")), "second");
        Path archive = folder.resolve("a.zip");

        assertThat(Commands.run(site.home(), "backup", "--out", archive.toString()))
                .contains("is not UTF-8, so the backup calls it M%FCller.txt.");
        assertThat(contentOf(archive))
                .containsEntry("home/storage/app/media/M%FCller.txt", List.of("first"))
                .containsEntry("home/storage/app/media/M%F6ller.txt", List.of("second"));
    }

    @Test
    void whatAKilledProcessLeftBehindIsNotBackedUp() throws IOException {
        site.folder("themes/.solstice-staging-1").file("theme.yaml", "name: Half");
        site.folder("storage/app/exports/.export1234567").file("index.html", "half");
        site.folder("storage/app/media").file(".solstice-1.tmp", "half").file("whole.txt", "whole");

        assertThat(contentOf(backUp(site.home(), "a.zip")).keySet())
                .contains("home/storage/app/media/whole.txt")
                .noneMatch(name -> name.contains("/.solstice-") || name.contains("/.export"));
    }

    @Test
    void aMistakeInASettingDoesNotStopABackup() throws IOException {
        Path home = restore(backUp(site.home(), "first.zip"), Databases.H2.newHome(folder.resolve("home")));
        Files.writeString(home.resolve(".env"), "SOLSTICE_TIMEZONE=Nowhere\n");

        assertThat(contentOf(backUp(home, "second.zip"))).containsKey("home/themes/site/theme.yaml");
    }
}

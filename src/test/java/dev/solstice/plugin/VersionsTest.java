package dev.solstice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Commands;
import dev.solstice.testing.Databases;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The commands for versions, on plugins that have tables and no code. */
class VersionsTest {
    @TempDir
    Path home;

    private ThemeFolder plugin(String name, String manifest) {
        return new ThemeFolder(home.resolve("plugins/acme/" + name), () -> {})
                .file("plugin.yaml", "name: " + name + "\n" + manifest);
    }

    private ThemeFolder shop() {
        return plugin("shop", "")
                .file("updates/version.yaml", "1.0.0: First\n")
                .file("updates/V1.0.0__items.sql", "CREATE TABLE items (id ${id});")
                .file("updates/U1.0.0__items.sql", "DROP TABLE items;");
    }

    private static void release(ThemeFolder plugin, String version, String note) throws IOException {
        plugin.file("updates/version.yaml", plugin.read("updates/version.yaml") + version + ": \"" + note + "\"\n")
                .file("updates/V" + version + "__price.sql", "ALTER TABLE items ADD price INT;")
                .file("updates/U" + version + "__price.sql", "ALTER TABLE items DROP COLUMN price;");
    }

    private String run(String... words) {
        return Commands.run(home, words);
    }

    @Test
    void aSmallUpdateIsInstalled() throws IOException {
        ThemeFolder shop = shop();
        assertThat(run("migrate:status")).contains("acme.shop: not installed\n  pending  V1.0.0__items.sql");
        run("migrate");
        release(shop, "1.10.0", "Prices");

        assertThat(run("migrate")).contains("acme.shop: 1.10.0\n");
        assertThat(run("migrate:status")).contains("applied  V1.0.0__items.sql\n  applied  V1.10.0__price.sql");
    }

    @ParameterizedTest
    @CsvSource({"2.0.0, Prices", "1.0.1, !!! Prices"})
    void aMajorOrImportantOneWaitsWhileTheOldOneRuns(String version, String note) throws IOException {
        ThemeFolder shop = shop();
        run("migrate");
        release(shop, version, note);

        assertThat(run("migrate")).contains("acme.shop: 1.0.0, " + version + " waits\n  " + version + " " + note);
        assertThat(run("migrate:status")).contains("pending  V" + version);
        assertThat(run("migrate", "Acme.Shop")).contains("acme.shop: " + version + "\n");
    }

    @Test
    void aHeldPluginStaysAtItsVersion() throws IOException {
        ThemeFolder shop = shop();
        run("migrate");
        run("plugin:hold", "acme.shop");
        release(shop, "1.0.1", "Prices");

        assertThat(run("migrate")).contains("acme.shop: 1.0.0, held, 1.0.1 waits");
    }

    @ParameterizedTest
    @EnumSource(Databases.class)
    void aRollbackRunsTheDownScriptsAndHoldsThePlugin(Databases database) throws IOException {
        database.fresh().forEach((name, url) -> run("config:set", name, url.toString()));
        ThemeFolder shop = shop();
        run("migrate");
        release(shop, "1.0.1", "Prices");
        run("migrate");

        assertThat(run("migrate:rollback", "acme.shop")).contains("This would undo V1.0.1__price.sql", "exit 1");
        assertThat(run("migrate:rollback", "acme.shop", "--force")).contains("held at 1.0.0");
        assertThat(run("migrate")).contains("acme.shop: 1.0.0, held, 1.0.1 waits");
        assertThat(run("migrate", "acme.shop")).contains("acme.shop: 1.0.1\n");
        assertThat(run("migrate:rollback", "acme.shop", "--step", "9", "--force"))
                .contains("is not installed");
        assertThat(run("migrate", "acme.shop")).contains("acme.shop: 1.0.1\n");
    }

    @Test
    void aNewMigrationGetsAVersionAndADownScript() throws IOException {
        ThemeFolder shop = shop();
        run("make:migration", "acme.shop", "Add price");

        assertThat(shop.read("updates/version.yaml")).isEqualTo("1.0.0: First\n1.0.1: Add price\n");
        assertThat(run("migrate")).contains("acme.shop: 1.0.1");
        assertThat(run("migrate:rollback", "acme.shop", "--force")).contains("Undid V1.0.1__add_price.sql");
    }

    @Test
    void eachFaultBreaksOnlyItsPluginAndThoseThatRequireIt() {
        plugin("addon", "require: Acme.Shop").file("updates/V1.0.0__more.sql", "ALTER TABLE items ADD more INT;");
        shop();
        plugin("badyaml", "a: [\n");
        plugin("badjar", "").file("a.jar", "text");
        plugin("unbuilt", "package: acme.unbuilt");
        plugin("needy", "require: [acme.badjar]");
        plugin("circle", "require: [acme.circle]");
        plugin("keyless", "env: {ACME_KEY: required}");
        ThemeFolder badSql = plugin("badsql", "").file("updates/V1.0.0__bad.sql", "ALTER TABLE nowhere ADD a INT;");

        assertThat(run("migrate"))
                .contains(
                        "acme.shop: 1.0.0\nacme.addon: 1.0.0\n",
                        "plugins/acme/badyaml/plugin.yaml:",
                        "a.jar is damaged",
                        "It has no jar yet",
                        "It requires acme.badjar",
                        "It requires acme.circle",
                        "The ACME_KEY field is required.",
                        "The migration V1.0.0__bad.sql failed",
                        "exit 1");

        badSql.file("updates/V1.0.0__bad.sql", "CREATE TABLE somewhere (a INT);");
        run("env:set", "ACME_KEY", "x");
        assertThat(run("migrate")).contains("acme.badsql: 1.0.0", "acme.keyless: 1.0.0");
        assertThat(run("plugin:disable", "acme.shop")).isEqualTo("acme.shop: disabled\n");
        assertThat(run("plugin:list")).containsPattern("acme.addon +broken: It requires acme.shop");
    }

    @Test
    void publishingCopiesPartialsAndFollowsThePluginButKeepsWhatTheThemeChanged() throws Exception {
        ThemeFolder shop = shop().file("components/cart/default.htm", "one").file("components/cart/row.htm", "row");
        run("migrate");
        ThemeFolder theme = new ThemeFolder(home.resolve("themes/demo"), () -> {}).partial("cart/row", "mine");
        FutureTask<String> watch = new FutureTask<>(() -> run("theme:publish", "acme.shop", "--watch"));
        Thread watcher = new Thread(watch);
        watcher.start();
        await().until(() -> Files.exists(theme.path("partials/cart/default.htm")));
        shop.file("components/cart/default.htm", "{% if %}");
        // Once two later files have come one after the other, the broken one has been looked at.
        for (String later : List.of("cart/a.htm", "cart/b.htm")) {
            shop.file("components/" + later, "later");
            await().until(() -> Files.exists(theme.path("partials/" + later)));
        }
        shop.file("components/cart/default.htm", "two");
        await().until(() -> theme.read("partials/cart/default.htm").equals("two")
                && watcher.getState() == Thread.State.TIMED_WAITING);
        watcher.interrupt();

        assertThat(watch.get())
                .contains(
                        "written   partials/cart/default.htm",
                        "refused   partials/cart/default.htm:1",
                        "kept      partials/cart/row.htm");
        assertThat(theme.read("partials/cart/row.htm")).isEqualTo("mine");
    }
}

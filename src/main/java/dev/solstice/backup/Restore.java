package dev.solstice.backup;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.config.ConfigFiles;
import dev.solstice.config.Database;
import dev.solstice.config.Home;
import dev.solstice.config.HomeLock;
import dev.solstice.config.Pools;
import dev.solstice.config.Refusal;
import dev.solstice.config.Schema;
import dev.solstice.storage.Folder;
import dev.solstice.template.SourceText;
import dev.solstice.value.Texts;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.core.env.Environment;
import org.springframework.util.FileSystemUtils;

/** Brings a backup into a home, and into the database that this home names. The one that the backup names is never touched. */
public final class Restore {
    private static final List<String> CONNECTION = List.of("url", "username", "password");

    private final Home home;
    private final Consumer<String> notes;
    private final Environment settings;
    private final Path aside;

    public Restore(Home home, Consumer<String> notes) {
        this.home = home;
        this.notes = notes;
        this.settings = home.settings(Map.of());
        this.aside = home.root()
                .resolve("replaced-"
                        + DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS")
                                .withZone(ZoneOffset.UTC)
                                .format(Instant.now()));
    }

    /** With {@code force}, whatever is in the way is kept in a folder of the home. */
    public void from(Path archive, boolean force) {
        if (!Files.isRegularFile(archive)) {
            throw new Refusal("There is no file " + archive + ".");
        }
        if (!force && Folder.list(home.root()).stream().anyMatch(entry -> !isHarmless(entry, archive))) {
            throw new Refusal("The home " + home.root() + " is not empty. Use --force to replace its site.");
        }
        if (new HomeLock(home).isHeld()) {
            throw new Refusal("A server is running in " + home.root() + ". Stop it first.");
        }
        try {
            Path staged = Files.createTempDirectory(Files.createDirectories(home.root()), ".solstice-restore");
            try {
                restore(staged, Archive.unpack(archive, staged), force);
            } finally {
                FileSystemUtils.deleteRecursively(staged);
            }
        } catch (IOException e) {
            throw Refusal.disk("The site could not be restored in " + home.root(), e);
        } catch (SQLException e) {
            throw Refusal.database(e);
        } finally {
            if (Files.exists(aside)) {
                notes.accept("What was there before is in " + aside + ".");
            }
        }
    }

    private void restore(Path staged, List<String> histories, boolean force) throws IOException, SQLException {
        Map<String, Map<String, SourceText>> scripts = new LinkedHashMap<>();
        for (String history : histories) {
            scripts.put(history, scriptsIn(staged.resolve(Archive.MIGRATIONS + history)));
        }
        try (HikariDataSource database = Pools.open(settings)) {
            Schema core = Schema.ofCore(database);
            if (!core.hasScripts(scripts.getOrDefault(core.history(), Map.of()).keySet())) {
                throw Archive.fromLaterVersion();
            }
            // H2's file goes aside unopened with the rest of the storage, so it may be a damaged one.
            if (!connectionOf(settings, "url").startsWith("jdbc:h2:file:${solstice.home}/storage/")) {
                empty(database, force);
            }
            replaceFiles(staged.resolve(Archive.HOME));
            scripts.forEach((history, files) -> new Schema(database, history, files).migrate());
            load(database, staged.resolve(Archive.TABLES));
        }
    }

    private void empty(DataSource database, boolean force) throws SQLException, IOException {
        try (Connection connection = database.getConnection()) {
            if (new Catalog(connection).tables().isEmpty()) {
                return;
            }
        }
        if (Schema.ofCore(database).appliedScripts().isEmpty()) {
            throw new Refusal("The database has tables that are no site's. Restore into an empty one.");
        }
        if (!force) {
            throw new Refusal("The database holds a site. Use --force to replace it.");
        }
        new Backup(home, settings, database, notes)
                .write(Files.createDirectories(aside).resolve("site.zip"));
        Flyway.configure().dataSource(database).cleanDisabled(false).load().clean();
    }

    private void replaceFiles(Path restored) throws IOException {
        Set<Path> names =
                new TreeSet<>(Set.of(Path.of("config"), Path.of("plugins"), Path.of("storage"), Path.of("themes")));
        Folder.list(restored).forEach(entry -> names.add(entry.getFileName()));
        for (Path name : names) {
            move(home.root().resolve(name), aside.resolve(name));
        }
        home.makeStorage();
        for (Path name : names) {
            move(restored.resolve(name), home.root().resolve(name));
        }
        if (Files.exists(home.root().resolve(".env"))) {
            Home.restrict(home.root().resolve(".env"), "rw-------");
        }
        if (Files.exists(aside)) {
            Home.restrict(aside, "rwx------");
        }
        Environment now = home.settings(Map.of());
        CONNECTION.stream()
                .filter(part -> !connectionOf(now, part).equals(connectionOf(settings, part)))
                .forEach(part -> new ConfigFiles(home)
                        .setVariable("SPRING_DATASOURCE_" + Texts.upper(part), connectionOf(settings, part)));
        if (Files.exists(home.root().resolve(Archive.OUTSIDE))) {
            notes.accept("The theme folders from outside the home are in " + Archive.OUTSIDE
                    + "/. Name them in solstice.theme-paths if the originals are gone.");
        }
    }

    private void load(DataSource database, Path folder) throws SQLException, IOException {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            Catalog catalog = new Catalog(connection);
            Map<String, String> tables = catalog.tables();
            Runnable resumeForeignKeys = catalog.suspendForeignKeys();
            for (Path file : Folder.list(folder)) {
                String table = tables.get(file.getFileName().toString());
                if (table == null) {
                    notes.accept("The table " + file.getFileName()
                            + " stays in the archive, because no migration makes it.");
                    continue;
                }
                try (BufferedReader lines = Files.newBufferedReader(file)) {
                    new Rows(connection, catalog).load(table, lines);
                } catch (SQLException e) {
                    throw new Refusal("The table " + table + " could not be filled: " + Database.describe(e), e);
                }
            }
            resumeForeignKeys.run();
            connection.commit();
        }
    }

    /** The home stands as a placeholder, so that it can still be moved. */
    private String connectionOf(Environment environment, String part) {
        String value = environment.getProperty("spring.datasource." + part, "");
        return part.equals("url") ? value.replace("file:" + home.root() + "/", "file:${solstice.home}/") : value;
    }

    private static Map<String, SourceText> scriptsIn(Path folder) throws IOException {
        Map<String, SourceText> scripts = new HashMap<>();
        for (Path file : Folder.list(folder)) {
            scripts.put(file.getFileName().toString(), SourceText.of(Files.readAllBytes(file)));
        }
        return scripts;
    }

    /** A new home may hold the jar, the archive, and a {@code .env} that names its database. */
    private static boolean isHarmless(Path entry, Path archive) {
        return entry.getFileName().toString().matches("\\..*|.*\\.jar|lost\\+found")
                || entry.equals(archive.toAbsolutePath().normalize());
    }

    /** File by file, so that a folder which is a mounted volume stays where it is. */
    private static void move(Path from, Path to) throws IOException {
        if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(to);
            for (Path entry : Folder.list(from)) {
                move(entry, to.resolve(entry.getFileName()));
            }
            // It fails for a mounted volume, which is empty by now.
            boolean unused = from.toFile().delete();
        } else if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(requireNonNull(to.getParent()));
            Files.move(from, to);
        }
    }
}

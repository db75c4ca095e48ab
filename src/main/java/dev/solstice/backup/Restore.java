package dev.solstice.backup;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.config.Database;
import dev.solstice.config.H2File;
import dev.solstice.config.Home;
import dev.solstice.config.HomeLock;
import dev.solstice.config.Pools;
import dev.solstice.config.Refusal;
import dev.solstice.config.RestoreMarker;
import dev.solstice.storage.Folder;
import dev.solstice.storage.StagingFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;

/**
 * Brings a backup into a home, and into the database that this home names. The database that the backup names is never
 * touched. The tables are filled before any file is replaced, and a failure at any step puts the old site back.
 */
public final class Restore {
    private static final String URL = "spring.datasource.url";
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS").withZone(ZoneOffset.UTC);

    private final Home home;
    private final Consumer<String> notes;
    private final Environment settings;
    /** The folder that receives the old site. */
    private final Path aside;

    private final FileSwap files = new FileSwap();
    private final RestoreMarker marker;
    private final boolean followsInterruption;

    public Restore(Home home, Consumer<String> notes) {
        this.home = home;
        this.notes = notes;
        this.marker = new RestoreMarker(home);
        this.followsInterruption = marker.exists();
        this.settings = home.settings(Map.of());
        this.aside = home.root().resolve("replaced-" + TIMESTAMP.format(Instant.now()));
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
        try (StagingFolder staging = StagingFolder.in(home.root())) {
            Home.restrict(staging.path(), "rwx------");
            restore(UnpackedBackup.of(archive, staging.path().resolve("new")), staging.path(), force);
        } catch (IOException e) {
            throw Refusal.disk("The site could not be restored in " + home.root(), e);
        } catch (SQLException e) {
            throw Refusal.database(e);
        } finally {
            if (Files.exists(aside)) {
                notes.accept("What was there before is in " + aside + ".");
            }
        }
        if (Files.exists(home.root().resolve(Archive.OUTSIDE))) {
            notes.accept("The theme folders from outside the home are in " + Archive.OUTSIDE
                    + "/. Name them in solstice.theme-paths if the originals are gone.");
        }
    }

    private void restore(UnpackedBackup backup, Path staging, boolean force) throws IOException, SQLException {
        RestoredSettings.useDatabaseOf(home, new Home(backup.home()));
        Optional<H2File> h2 = H2File.of(url());
        if (h2.isPresent()) {
            restoreToH2(backup, h2.get(), new H2File(staging.resolve("database")), force);
        } else {
            restoreToServer(backup, staging.resolve("old"), force);
        }
        files.finish();
        marker.delete();
    }

    /** The old file goes aside unopened, so it may be a damaged one. */
    private void restoreToH2(UnpackedBackup backup, H2File target, H2File staged, boolean force)
            throws IOException, SQLException {
        requireForce(!target.files().isEmpty(), force);
        try {
            buildH2(backup, staged);
            marker.create(url());
            replaceFiles(backup.home());
            for (Path file : target.files()) {
                files.move(file, aside().resolve(file.getFileName()));
            }
            files.move(staged.data(), target.data());
        } catch (IOException | SQLException | RuntimeException failure) {
            files.undo();
            noteUndone();
            throw failure;
        }
    }

    private void buildH2(UnpackedBackup backup, H2File file) throws IOException, SQLException {
        // The pool's last connection closes the file, unless an option delays that.
        String options = url().replaceAll("(?i)^[^;]*|;DB_CLOSE_DELAY=[^;]*", "");
        try (HikariDataSource database =
                Pools.open(home.settings(Map.of(URL, "jdbc:h2:file:" + file.base() + options)))) {
            backup.requireKnownVersion(database);
            backup.loadInto(database, notes);
        }
    }

    private void restoreToServer(UnpackedBackup backup, Path scratch, boolean force) throws IOException, SQLException {
        try (HikariDataSource database = Pools.open(settings)) {
            backup.requireKnownVersion(database);
            ServerDatabaseSwap tables = new ServerDatabaseSwap(database, notes);
            Path oldSite = aside.resolve("site.zip");
            // What an interrupted restore left in the database cannot be backed up, and is not worth it.
            boolean resumes = marker.existsFor(url());
            boolean holdsASite = !resumes && tables.holdsASite();
            requireForce(holdsASite || resumes, force);
            try {
                if (holdsASite) {
                    Home.restrict(Files.createDirectory(aside), "rwx------");
                    new Backup(home, settings, database, notes).write(oldSite);
                    tables.keepForUndo(oldSite, scratch);
                }
                marker.create(url());
                tables.replaceWith(backup);
                replaceFiles(backup.home());
            } catch (IOException | SQLException | RuntimeException failure) {
                files.undo();
                putBack(tables, failure);
                Files.deleteIfExists(oldSite);
                Files.deleteIfExists(aside);
                noteUndone();
                throw failure;
            }
        }
    }

    private String url() {
        return settings.getRequiredProperty(URL);
    }

    private void noteUndone() throws IOException {
        if (!followsInterruption) {
            marker.delete();
            notes.accept("The site is as it was.");
        }
    }

    private static void putBack(ServerDatabaseSwap tables, Exception restoreFailure) {
        try {
            tables.undo();
        } catch (IOException | SQLException | RuntimeException failure) {
            throw new Refusal(
                    "The restore failed: " + Database.describe(restoreFailure)
                            + "\nThe database could not be put back as it was either: " + Database.describe(failure),
                    failure);
        }
    }

    private void replaceFiles(Path restored) throws IOException {
        Set<Path> names = new TreeSet<>();
        Stream.of("config", "plugins", "storage", "themes").map(Path::of).forEach(names::add);
        Folder.list(restored).forEach(entry -> names.add(entry.getFileName()));
        // One name at a time, so that a kill can hardly leave the home without the settings that name its database.
        for (Path name : names) {
            Path current = home.root().resolve(name);
            if (Files.exists(current, LinkOption.NOFOLLOW_LINKS)) {
                files.move(current, aside().resolve(name));
            }
            if (current.endsWith("storage")) {
                files.createPrivateFolder(current);
            }
            files.move(restored.resolve(name), current);
        }
    }

    /** Makes the folder on first use, so that a restore into an empty home leaves none. */
    private Path aside() throws IOException {
        files.createPrivateFolder(aside);
        return aside;
    }

    private static void requireForce(boolean databaseHoldsASite, boolean force) {
        if (databaseHoldsASite && !force) {
            throw new Refusal("The database holds a site. Use --force to replace it.");
        }
    }

    /** A new home may hold the jar, the archive, and a {@code .env} that names its database. */
    private static boolean isHarmless(Path entry, Path archive) {
        return entry.getFileName().toString().matches("\\..*|.*\\.jar|lost\\+found")
                || entry.equals(archive.toAbsolutePath().normalize());
    }
}

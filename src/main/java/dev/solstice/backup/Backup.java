package dev.solstice.backup;

import static java.util.Objects.requireNonNull;

import dev.solstice.config.Home;
import dev.solstice.config.Refusal;
import dev.solstice.config.Schema;
import dev.solstice.plugin.PluginManager;
import dev.solstice.storage.Leftovers;
import dev.solstice.template.SourceText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Writes a site to one archive while it runs. It changes nothing, so a new version can back up an old one before it upgrades it. */
public final class Backup {
    /** What is made again, and H2's files, whose content is in the archive as rows. */
    private static final Pattern NOT_KEPT = Pattern.compile("cache|staging|database\\..*|.*\\.lock");

    private final Home home;
    private final Environment settings;
    private final DataSource database;
    private final Consumer<String> warnings;

    public Backup(Home home, Environment settings, DataSource database, Consumer<String> warnings) {
        this.home = home;
        this.settings = settings;
        this.database = database;
        this.warnings = warnings;
    }

    /** The file appears only once it is whole, and only its owner can read it. */
    public void write(Path file) {
        if (Files.exists(file)) {
            throw new Refusal(file + " exists already. Choose another name.");
        }
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            Leftovers.removeFrom(folder);
            Path staged = Files.createTempFile(folder, ".solstice-backup", ".tmp");
            try {
                try (ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(staged)))) {
                    pack(
                            zip,
                            new Packer(
                                    zip,
                                    path -> Leftovers.isTemporary(path)
                                            || Leftovers.belongsToVolume(path)
                                            || isTransient(path),
                                    warnings));
                }
                try (FileChannel written = FileChannel.open(staged, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(staged, file);
            } finally {
                Files.deleteIfExists(staged);
            }
        } catch (IOException e) {
            throw Refusal.disk(file + " could not be written", e);
        } catch (SQLException e) {
            throw Refusal.database(e);
        }
    }

    private void pack(ZipOutputStream zip, Packer files) throws IOException, SQLException {
        zip.setLevel(Deflater.BEST_SPEED);
        Set<String> histories = packMigrations(zip);
        try (Connection reading = database.getConnection()) {
            Catalog catalog = new Catalog(reading);
            // Saves wait meanwhile, so that the themes' files agree with their history.
            try (Connection locking = database.getConnection();
                    Statement lock = locking.createStatement()) {
                locking.setAutoCommit(false);
                lock.execute("select tick from theme_clock for update");
                catalog.beginSnapshot();
                packThemes(files);
                locking.rollback();
            }
            for (Map.Entry<String, String> table : catalog.tables().entrySet()) {
                if (Rows.areKept(table.getKey())) {
                    zip.putNextEntry(new ZipEntry(Archive.TABLES + table.getKey()));
                    new Rows(reading, catalog).export(table.getValue(), zip);
                }
            }
        }
        for (String name : List.of(".env", "config", "plugins", "storage")) {
            files.add(Archive.HOME + name, home.root().resolve(name), 2);
        }
        zip.putNextEntry(new ZipEntry(Archive.INDEX));
        zip.write(Archive.index(histories));
    }

    /** The scripts that made the tables, with which a restore makes the same ones in any database. */
    private Set<String> packMigrations(ZipOutputStream zip) throws IOException {
        Map<String, Map<String, SourceText>> scripts = new LinkedHashMap<>();
        Schema core = Schema.ofCore(database);
        if (core.appliedScripts().isEmpty()) {
            throw new Refusal("The database holds no site. Check the home, and SPRING_DATASOURCE_URL.");
        }
        Stream.concat(Stream.of(core), new PluginManager(home, database, settings).schemas().stream())
                .forEach(schema -> scripts.computeIfAbsent(schema.history(), none -> new TreeMap<>())
                        .putAll(schema.appliedScripts()));
        scripts.values().removeIf(Map::isEmpty);
        for (Map.Entry<String, Map<String, SourceText>> history : scripts.entrySet()) {
            for (Map.Entry<String, SourceText> script : history.getValue().entrySet()) {
                zip.putNextEntry(new ZipEntry(Archive.MIGRATIONS + history.getKey() + "/" + script.getKey()));
                zip.write(script.getValue().bytes());
            }
        }
        return scripts.keySet();
    }

    /** It reads only the setting that it needs, so that a mistake in another does not stop a backup. */
    private void packThemes(Packer files) throws IOException {
        List<Path> folders = Binder.get(settings)
                .bind("solstice.theme-paths", Bindable.listOf(String.class))
                .orElse(List.of(Home.THEMES))
                .stream()
                .map(path -> home.root().resolve(path).normalize())
                .distinct()
                .toList();
        for (Path folder : folders) {
            String name = folder.startsWith(home.root())
                    ? home.root().relativize(folder).toString().replace('\\', '/')
                    : Archive.OUTSIDE + "/" + (folders.indexOf(folder) + 1);
            files.add(Archive.HOME + name, folder, 1);
        }
    }

    private boolean isTransient(Path path) {
        return home.root().resolve("storage").equals(path.getParent())
                && NOT_KEPT.matcher(path.getFileName().toString()).matches();
    }
}

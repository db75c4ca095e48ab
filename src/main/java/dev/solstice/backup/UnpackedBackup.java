package dev.solstice.backup;

import dev.solstice.config.Database;
import dev.solstice.config.MigrationScripts;
import dev.solstice.config.Refusal;
import dev.solstice.config.Schema;
import dev.solstice.config.UniqueTextColumns;
import dev.solstice.storage.Folder;
import dev.solstice.template.SourceText;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.core.JacksonException;

/**
 * A backup that has been unpacked into a folder and checked.
 *
 * @param scripts the migrations by their file names, for each Flyway history in the order in which to run them
 */
record UnpackedBackup(Path folder, Map<String, Map<String, SourceText>> scripts) {
    static UnpackedBackup of(Path archive, Path folder) throws IOException {
        return unpack(archive, folder, entry -> true);
    }

    /** Leaves the home's files in the archive. */
    static UnpackedBackup databaseOf(Path archive, Path folder) throws IOException {
        return unpack(archive, folder, entry -> !entry.startsWith(Archive.HOME));
    }

    private static UnpackedBackup unpack(Path archive, Path folder, Predicate<String> wanted) throws IOException {
        Map<String, Map<String, SourceText>> scripts = new LinkedHashMap<>();
        for (String history : Archive.unpack(archive, folder, wanted)) {
            Map<String, SourceText> files = new HashMap<>();
            for (Path file : Folder.list(folder.resolve(Archive.MIGRATIONS + history))) {
                files.put(file.getFileName().toString(), SourceText.of(Files.readAllBytes(file)));
            }
            scripts.put(history, files);
        }
        return new UnpackedBackup(folder, scripts);
    }

    /** The folder with the files of the site's home. */
    Path home() {
        return folder.resolve(Archive.HOME);
    }

    void requireKnownVersion(DataSource database) {
        Schema core = Schema.ofCore(database);
        if (!core.hasScripts(scripts.getOrDefault(core.history(), Map.of()).keySet())) {
            throw Archive.fromLaterVersion();
        }
    }

    /** The names, in lower case, of the tables that {@link #loadInto} makes. */
    Set<String> tables() {
        Set<String> tables = new HashSet<>(scripts.keySet());
        scripts.values().forEach(files -> tables.addAll(MigrationScripts.tablesIn(files.values())));
        return tables;
    }

    boolean createsMoreThanTables() {
        return scripts.values().stream().anyMatch(files -> MigrationScripts.createMoreThanTables(files.values()));
    }

    /** Makes and fills the tables, in a database that has none of them. */
    void loadInto(DataSource database, Consumer<String> notes) throws SQLException, IOException {
        scripts.forEach((history, files) -> new Schema(database, history, files).migrate());
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            Catalog catalog = new Catalog(connection);
            Map<String, String> tables = catalog.tables();
            Runnable resumeForeignKeys = catalog.suspendForeignKeys();
            for (Path file : Folder.list(folder.resolve(Archive.TABLES))) {
                String table = tables.get(file.getFileName().toString());
                if (table == null) {
                    notes.accept("The table " + file.getFileName()
                            + " stays in the archive, because no migration makes it.");
                } else {
                    fill(connection, table, file);
                }
            }
            resumeForeignKeys.run();
            connection.commit();
        }
    }

    private static void fill(Connection connection, String table, Path file) throws IOException {
        String name = file.getFileName().toString();
        try {
            try {
                insert(connection, table, file);
            } catch (SQLException perhapsACollision) {
                // MariaDB may take two of the values for one. A key is changed only then, as a plugin may rely on that.
                if (!new UniqueTextColumns(new SingleConnectionDataSource(connection, true)).makeExact(Set.of(name))) {
                    throw perhapsACollision;
                }
                insert(connection, table, file);
            }
        } catch (SQLException | JacksonException | IllegalArgumentException e) {
            throw new Refusal("The table " + name + " could not be filled: " + Database.describe(e), e);
        }
    }

    private static void insert(Connection connection, String table, Path file) throws SQLException, IOException {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            new Rows(connection, new Catalog(connection)).load(table, lines);
        }
    }
}

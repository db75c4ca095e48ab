package dev.solstice.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.storage.Leftovers;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;

/**
 * Finds out whether anything mentions an upload. A field's value can end up in settings, in a page or its history, or in
 * a plugin's own table. So this reads every row of the database and every text file of the themes.
 */
@Component
class UploadReferences {
    private static final Set<Integer> BINARY = Set.of(Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB);
    private static final int ROWS_AT_ONCE = 20;

    private final DataSource database;
    private final List<Path> themeFolders;

    UploadReferences(DataSource database, SolsticeProperties properties) {
        this.database = database;
        this.themeFolders = properties.themeFolders();
    }

    /** Those of the uploads' random folder names that occur nowhere. It fails if anything cannot be read. */
    Set<String> unmentioned(Collection<String> names) throws IOException, SQLException {
        Set<String> left = new HashSet<>(names);
        Consumer<String> strikeOut = text -> left.removeIf(text::contains);
        readDatabase(strikeOut);
        for (Path file : themeTextFiles()) {
            strikeOut.accept(Files.readString(file, ISO_8859_1));
        }
        return left;
    }

    private List<Path> themeTextFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path parent : themeFolders) {
            for (Path theme : Folder.list(parent).stream()
                    .filter(entry -> Files.isDirectory(entry) && !Leftovers.belongsToVolume(entry))
                    .toList()) {
                Folder.at(theme)
                        .walk(
                                folder -> folder.fileName().equals("node_modules"),
                                (prefix, real) -> {},
                                (path, real, attributes) -> {
                                    if (mayBeText(path)) {
                                        files.add(real);
                                    }
                                });
            }
        }
        return files;
    }

    /** Templates and YAML are not served, and so have no media type. */
    private static boolean mayBeText(RelativePath path) {
        return MediaTypes.of(path).isEmpty() || MediaTypes.isText(path);
    }

    private void readDatabase(Consumer<String> reader) throws SQLException {
        try (Connection connection = database.getConnection()) {
            // PostgreSQL streams rows only inside a transaction.
            connection.setAutoCommit(false);
            try (Statement statement = connection.createStatement()) {
                // MySQL's driver streams rows only at this size.
                boolean mysql = connection.getMetaData().getDriverName().startsWith("MySQL");
                statement.setFetchSize(mysql ? Integer.MIN_VALUE : ROWS_AT_ONCE);
                for (String table : quotedTables(connection)) {
                    readTable(statement, table, reader);
                }
            } finally {
                connection.rollback();
            }
        }
    }

    private static List<String> quotedTables(Connection connection) throws SQLException {
        DatabaseMetaData metadata = connection.getMetaData();
        String quote = metadata.getIdentifierQuoteString();
        List<String> tables = new ArrayList<>();
        try (ResultSet rows =
                metadata.getTables(connection.getCatalog(), connection.getSchema(), "%", new String[] {"TABLE"})) {
            while (rows.next()) {
                tables.add(quote + rows.getString("TABLE_NAME").replace(quote, quote + quote) + quote);
            }
        }
        return tables;
    }

    private static void readTable(Statement statement, String table, Consumer<String> reader) throws SQLException {
        try (ResultSet rows = statement.executeQuery("select * from " + table)) {
            int columns = rows.getMetaData().getColumnCount();
            while (rows.next()) {
                for (int column = 1; column <= columns; column++) {
                    reader.accept(text(rows, column));
                }
            }
        }
    }

    private static String text(ResultSet row, int column) throws SQLException {
        if (!BINARY.contains(row.getMetaData().getColumnType(column))) {
            return String.valueOf(row.getString(column));
        }
        byte[] bytes = row.getBytes(column);
        return bytes == null ? "" : new String(bytes, ISO_8859_1);
    }
}

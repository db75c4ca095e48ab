package dev.solstice.backup;

import dev.solstice.config.Refusal;
import dev.solstice.config.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the site in a database server, and can put the old one back. MariaDB cannot roll back a dropped table, so
 * the old site comes back from a backup that is made first.
 */
final class ServerDatabaseSwap {
    private final DataSource database;
    private final Consumer<String> notes;
    /** The tables of both sites. */
    private final Set<String> ownTables = new HashSet<>();

    private @Nullable UnpackedBackup oldSite;
    private boolean hasOtherTables;
    private boolean changed;

    ServerDatabaseSwap(DataSource database, Consumer<String> notes) {
        this.database = database;
        this.notes = notes;
    }

    /** Refuses a database that holds something other than a site that this version could put back. */
    boolean holdsASite() throws SQLException {
        if (tables().isEmpty()) {
            return false;
        }
        Schema core = Schema.ofCore(database);
        if (core.appliedScripts().isEmpty()) {
            throw new Refusal("The database has tables that are no site's. Restore into an empty one.");
        }
        if (core.isFromLaterVersion()) {
            throw new Refusal("The database is from a later version of Solstice, so this one cannot keep a copy of it."
                    + " Restore into an empty one.");
        }
        return true;
    }

    /** Notes the backup that {@link #undo} loads. Its files are not unpacked. */
    void keepForUndo(Path archive, Path folder) throws IOException {
        oldSite = UnpackedBackup.databaseOf(archive, folder);
        ownTables.addAll(oldSite.tables());
    }

    void replaceWith(UnpackedBackup backup) throws SQLException, IOException {
        ownTables.addAll(backup.tables());
        Set<String> others = new TreeSet<>(tables());
        others.removeAll(ownTables);
        hasOtherTables = !others.isEmpty();
        if (hasOtherTables) {
            requireOnlyTables(backup, others);
            notes.accept("These tables are kept, because no migration makes them: " + String.join(", ", others) + ".");
        }
        changed = true;
        dropOwnTables();
        backup.loadInto(database, notes);
    }

    void undo() throws SQLException, IOException {
        if (!changed) {
            return;
        }
        dropOwnTables();
        if (oldSite != null) {
            oldSite.loadInto(database, notes);
        }
    }

    /** Beside other tables, only tables are dropped. Anything else would stop both the restore and its undo. */
    private void requireOnlyTables(UnpackedBackup backup, Set<String> others) {
        if (backup.createsMoreThanTables() || (oldSite != null && oldSite.createsMoreThanTables())) {
            throw new Refusal("The database has tables that no migration makes: " + String.join(", ", others)
                    + ". They cannot be kept while a plugin's sequences, types or functions are made again."
                    + " Move them away, or restore into an empty database.");
        }
    }

    /** Flyway also drops sequences, functions and types, but it would take tables that no backup can make again. */
    private void dropOwnTables() throws SQLException {
        if (!hasOtherTables) {
            Flyway.configure().dataSource(database).cleanDisabled(false).load().clean();
            return;
        }
        try (Connection connection = database.getConnection()) {
            new Catalog(connection).drop(ownTables);
        }
    }

    private Set<String> tables() throws SQLException {
        try (Connection connection = database.getConnection()) {
            return new Catalog(connection).tables().keySet();
        }
    }
}

package dev.solstice.backup;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Texts;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The tables that a connection sees, and the few statements about them that differ between databases. */
final class Catalog {
    private static final String POSTGRESQL_KEYS = """
            select conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid) from pg_constraint
            where contype = 'f' and connamespace = quote_ident(current_schema())::regnamespace""";

    private final Connection connection;
    private final JdbcTemplate jdbc;
    private final String product;
    private final String quote;

    Catalog(Connection connection) throws SQLException {
        this.connection = connection;
        this.jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
        this.product = connection.getMetaData().getDatabaseProductName();
        this.quote = connection.getMetaData().getIdentifierQuoteString();
    }

    /** Each table's name as a statement has it, by its name in lower case. */
    SortedMap<String, String> tables() throws SQLException {
        return namesOf("TABLE");
    }

    /** Drops the tables and views that have these names in lower case. */
    void drop(Set<String> names) throws SQLException {
        // PostgreSQL's CASCADE removes the keys that refer to a table, but MariaDB's does nothing.
        Runnable resumeForeignKeys = isPostgresql() ? () -> {} : suspendForeignKeys();
        for (String type : List.of("VIEW", "TABLE")) {
            namesOf(type).forEach((name, quoted) -> {
                if (names.contains(name)) {
                    jdbc.execute("drop " + type + " if exists " + quoted + " cascade");
                }
            });
        }
        resumeForeignKeys.run();
    }

    private SortedMap<String, String> namesOf(String type) throws SQLException {
        SortedMap<String, String> tables = new TreeMap<>();
        try (ResultSet rows = connection
                .getMetaData()
                .getTables(connection.getCatalog(), connection.getSchema(), "%", new String[] {type})) {
            while (rows.next()) {
                tables.put(Texts.lower(rows.getString("TABLE_NAME")), quoted(rows.getString("TABLE_NAME")));
            }
        }
        return tables;
    }

    List<Column> columns(String table) {
        return requireNonNull(jdbc.query("select * from " + table + " where 1 = 0", (ResultSet none) -> {
            List<Column> columns = new ArrayList<>();
            for (int index = 1; index <= none.getMetaData().getColumnCount(); index++) {
                columns.add(Column.of(none.getMetaData(), index));
            }
            return columns;
        }));
    }

    /** Begins a transaction that sees every table as it is now. */
    void beginSnapshot() throws SQLException {
        connection.setTransactionIsolation(
                isH2() ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
        connection.setAutoCommit(false);
        jdbc.queryForList("select tick from theme_clock");
    }

    /** Lets rows come in any order, until the result is run. */
    Runnable suspendForeignKeys() {
        if (!isPostgresql()) {
            String setting = isH2() ? "set referential_integrity " : "set foreign_key_checks = ";
            jdbc.execute(setting + false);
            return () -> jdbc.execute(setting + true);
        }
        List<String[]> keys = jdbc.query(
                POSTGRESQL_KEYS, (row, number) -> new String[] {row.getString(1), row.getString(2), row.getString(3)});
        keys.forEach(key -> jdbc.execute("alter table " + key[0] + " drop constraint " + key[1]));
        return () ->
                keys.forEach(key -> jdbc.execute("alter table " + key[0] + " add constraint " + key[1] + " " + key[2]));
    }

    /** Makes a generated column go on after its highest value. MySQL and MariaDB do so by themselves. */
    void continueNumbering(String table, Column column) {
        long next = 1
                + requireNonNull(jdbc.queryForObject(
                        "select coalesce(max(" + quoted(column.name()) + "), 0) from " + table, Long.class));
        if (isH2()) {
            jdbc.execute("alter table " + table + " alter column " + quoted(column.name()) + " restart with " + next);
        } else if (isPostgresql()) {
            jdbc.queryForList("select setval(pg_get_serial_sequence(?, ?), ?, false)", table, column.name(), next);
        }
    }

    String quoted(String name) {
        return quote + name.replace(quote, quote + quote) + quote;
    }

    boolean isH2() {
        return product.equals("H2");
    }

    boolean isPostgresql() {
        return product.equals("PostgreSQL");
    }
}

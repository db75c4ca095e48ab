package dev.solstice.config;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Texts;
import java.sql.Connection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Makes unique keys compare text exactly on MariaDB and MySQL, as they do on H2 and PostgreSQL.
 *
 * <p>The default collations there take {@code resume}, {@code Resume} and {@code résumé} for one value, so a site that
 * has two of them could not move in. Other columns keep their collation, and so does a column of a foreign key, which
 * cannot be altered.
 */
public final class UniqueTextColumns {
    private static final Logger LOG = LoggerFactory.getLogger(UniqueTextColumns.class);
    private static final String INEXACT_COLUMNS = """
            select table_name, column_name, character_set_name from information_schema.columns
            where table_schema = database() and collation_name not like '%bin'
            and (table_name, column_name) in (
                select table_name, column_name from information_schema.statistics
                where table_schema = database() and non_unique = 0)
            and (table_name, column_name) not in (
                select table_name, column_name from information_schema.key_column_usage
                where table_schema = database() and referenced_table_name is not null
                union
                select referenced_table_name, referenced_column_name from information_schema.key_column_usage
                where table_schema = database() and referenced_table_name is not null)""";

    private record Column(String table, String name, String charset) {}

    private final JdbcTemplate jdbc;

    public UniqueTextColumns(DataSource database) {
        this.jdbc = new JdbcTemplate(database);
    }

    /** Takes names in lower case. True if one of those tables needed it. A column that cannot be changed is logged. */
    public boolean makeExact(Set<String> tables) {
        if (tables.isEmpty() || !isMySql()) {
            return false;
        }
        List<Column> columns = jdbc
                .query(
                        INEXACT_COLUMNS,
                        (row, number) -> new Column(row.getString(1), row.getString(2), row.getString(3)))
                .stream()
                .filter(column -> tables.contains(Texts.lower(column.table())))
                .toList();
        columns.forEach(this::makeExact);
        return !columns.isEmpty();
    }

    private void makeExact(Column column) {
        try {
            jdbc.execute("alter table " + quoted(column.table()) + " modify " + exactDefinition(column));
        } catch (DataAccessException | IllegalStateException e) {
            LOG.warn(
                    "The column {}.{} still ignores accents and letter case: {}",
                    column.table(),
                    column.name(),
                    Database.describe(e));
        }
    }

    /** MODIFY forgets whatever it is not told, so the definition is the present one with another collation. */
    private String exactDefinition(Column column) {
        String table = requireNonNull(
                jdbc.queryForObject("show create table " + quoted(column.table()), (row, number) -> row.getString(2)));
        Matcher line = Pattern.compile("(?m)^ *(" + Pattern.quote(quoted(column.name()))
                        + " \\w+(?:\\(.*?\\))?)(?: CHARACTER SET \\w+)?(?: COLLATE \\w+)?(.*?),?$")
                .matcher(table);
        if (!line.find()) {
            throw new IllegalStateException("its definition could not be read");
        }
        return line.group(1) + " CHARACTER SET " + column.charset() + " COLLATE " + exactCollation(column.charset())
                + line.group(2);
    }

    /** The plain binary collation ignores spaces at the end, so it is the last choice. */
    private String exactCollation(String charset) {
        return jdbc
                .queryForList(
                        "select collation_name from information_schema.collations where collation_name in (?, ?)",
                        String.class,
                        charset + "_nopad_bin",
                        charset + "_0900_bin")
                .stream()
                .findFirst()
                .orElse(charset + "_bin");
    }

    private boolean isMySql() {
        String product =
                jdbc.execute((Connection connection) -> connection.getMetaData().getDatabaseProductName());
        return "MariaDB".equals(product) || "MySQL".equals(product);
    }

    private static String quoted(String name) {
        return "`" + name.replace("`", "``") + "`";
    }
}

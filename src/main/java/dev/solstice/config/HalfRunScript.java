package dev.solstice.config;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Finishes one of Solstice's own migrations that stopped halfway. MariaDB, MySQL and H2 cannot roll a change of tables
 * back, so a second run fails on what the first one made. This runs the statements one by one, and passes over those.
 *
 * <p>So in those scripts each statement ends its line with a semicolon, and is either safe to repeat or fails because what
 * it makes exists.
 */
final class HalfRunScript {
    /** The codes for a table, a column, an index and a row that exist: first MariaDB's and MySQL's, then H2's. */
    private static final Set<Integer> EXISTS_ALREADY = Set.of(1050, 1060, 1061, 1062, 42101, 42121, 42111, 23505);

    private static final Pattern CREATE_TABLE = Pattern.compile("(?is)CREATE TABLE (\\w+)\\s*\\((.*)\\)[^)]*");
    private static final Pattern CONSTRAINT = Pattern.compile("(?i)PRIMARY|FOREIGN|UNIQUE|CONSTRAINT|CHECK");

    private final JdbcTemplate jdbc;
    private final List<String> statements;

    /** The script has no placeholders left. */
    HalfRunScript(JdbcTemplate jdbc, String script) {
        this.jdbc = jdbc;
        this.statements = Arrays.stream(script.replaceAll("(?m)^\\s*--.*$", "").split("(?m);\\s*$"))
                .map(String::strip)
                .filter(statement -> !statement.isEmpty())
                .toList();
    }

    /** True if a statement failed because what it makes is there already. */
    static boolean isCauseOf(Throwable failure) {
        return NestedExceptionUtils.getMostSpecificCause(failure) instanceof SQLException cause
                && EXISTS_ALREADY.contains(cause.getErrorCode());
    }

    void finish() {
        for (String statement : statements) {
            try {
                jdbc.execute(statement);
            } catch (DataAccessException e) {
                if (!isCauseOf(e) || meetsForeignTable(statement)) {
                    throw e;
                }
            }
        }
    }

    /** True if the statement creates a table, and the table of that name lacks one of its columns. */
    private boolean meetsForeignTable(String statement) {
        Matcher table = CREATE_TABLE.matcher(statement);
        if (!table.matches()) {
            return false;
        }
        String columns = Arrays.stream(
                        table.group(2).replaceAll("\\([^()]*\\)", "").split(","))
                .map(definition -> definition.strip().split("\\s", 2)[0])
                .filter(name -> !CONSTRAINT.matcher(name).matches())
                .collect(Collectors.joining(", "));
        try {
            jdbc.execute("select " + columns + " from " + table.group(1) + " where 1 = 0");
            return false;
        } catch (BadSqlGrammarException noSuchColumn) {
            return true;
        }
    }
}

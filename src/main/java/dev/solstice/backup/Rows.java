package dev.solstice.backup;

import dev.solstice.config.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** A table as lines of JSON: a list of its columns, then a list of texts for each row. */
final class Rows {
    private static final int BATCH = 200;
    private static final int BATCH_CHARACTERS = 4 << 20;
    private static final JsonMapper JSON = new JsonMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private final Connection connection;
    private final Catalog catalog;

    Rows(Connection connection, Catalog catalog) {
        this.connection = connection;
        this.catalog = catalog;
    }

    /** Whether a table's rows belong in a backup. Flyway writes its history anew, and a copy of a site signs nobody in. */
    static boolean areKept(String table) {
        return !table.startsWith("flyway_") && !table.startsWith("spring_session");
    }

    void export(String table, OutputStream out) throws SQLException, IOException {
        List<Column> columns = catalog.columns(table);
        writeLine(columns.stream().map(Column::key).toList(), out);
        try (Statement query = connection.createStatement()) {
            // Few at a time, since a row can hold a whole file.
            query.setFetchSize(20);
            try (ResultSet rows = query.executeQuery("select * from " + table)) {
                while (rows.next()) {
                    List<@Nullable String> values = new ArrayList<>();
                    for (Column column : columns) {
                        values.add(column.read(rows, values.size() + 1));
                    }
                    writeLine(values, out);
                }
            }
        }
    }

    /** These rows take the place of any that a migration put there. */
    void load(String table, BufferedReader lines) throws SQLException, IOException {
        Map<String, Column> known =
                catalog.columns(table).stream().collect(Collectors.toMap(Column::key, column -> column));
        List<Column> columns = Stream.of(JSON.readValue(lines.readLine(), String[].class))
                .map(key -> Optional.ofNullable(known.get(key))
                        .orElseThrow(() -> new Refusal("No migration gives " + table + " the column " + key + ".")))
                .toList();
        String statement = "insert into %s (%s) values (%s)"
                .formatted(
                        table,
                        columns.stream()
                                .map(column -> catalog.quoted(column.name()))
                                .collect(Collectors.joining(", ")),
                        String.join(", ", Collections.nCopies(columns.size(), "?")));
        try (Statement emptying = connection.createStatement();
                PreparedStatement insert = connection.prepareStatement(statement)) {
            emptying.execute("delete from " + table);
            long count = 0;
            long waiting = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] values = JSON.readValue(line, String[].class);
                for (int index = 0; index < values.length; index++) {
                    columns.get(index).write(insert, index + 1, values[index], catalog);
                }
                insert.addBatch();
                waiting += line.length();
                if (++count % BATCH == 0 || waiting > BATCH_CHARACTERS) {
                    insert.executeBatch();
                    waiting = 0;
                }
            }
            insert.executeBatch();
        }
        columns.stream().filter(Column::generated).forEach(column -> catalog.continueNumbering(table, column));
    }

    private static void writeLine(List<? extends @Nullable String> values, OutputStream out) throws IOException {
        out.write(JSON.writeValueAsBytes(values));
        out.write('\n');
    }
}

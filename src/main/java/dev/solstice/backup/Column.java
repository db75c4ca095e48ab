package dev.solstice.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Texts;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** A column, whose values go to and from text that every database reads alike. Moments are in UTC. */
record Column(String name, Kind kind, boolean generated) {
    enum Kind {
        FLAG,
        NUMBER,
        BYTES,
        MOMENT,
        LOCAL_MOMENT,
        JSON,
        TEXT
    }

    static Column of(ResultSetMetaData table, int index) throws SQLException {
        String typeName = Texts.lower(table.getColumnTypeName(index));
        Kind kind = switch (table.getColumnType(index)) {
            case Types.BOOLEAN, Types.BIT -> Kind.FLAG;
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.DECIMAL, Types.NUMERIC ->
                Kind.NUMBER;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
                typeName.equals("uuid") ? Kind.TEXT : Kind.BYTES;
            case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.MOMENT;
            case Types.TIMESTAMP -> typeName.equals("timestamptz") ? Kind.MOMENT : Kind.LOCAL_MOMENT;
            default -> typeName.startsWith("json") ? Kind.JSON : Kind.TEXT;
        };
        return new Column(table.getColumnName(index), kind, table.isAutoIncrement(index));
    }

    /** What an archive calls it. */
    String key() {
        return Texts.lower(name);
    }

    @Nullable String read(ResultSet row, int index) throws SQLException {
        if (row.getObject(index) == null) {
            return null;
        }
        return switch (kind) {
            case FLAG -> row.getBoolean(index) ? "1" : "0";
            case BYTES -> Base64.getEncoder().encodeToString(row.getBytes(index));
            case MOMENT ->
                row.getObject(index, OffsetDateTime.class).toInstant().toString();
            case LOCAL_MOMENT ->
                row.getObject(index, LocalDateTime.class)
                        .toInstant(ZoneOffset.UTC)
                        .toString();
            case NUMBER, JSON, TEXT -> row.getString(index);
        };
    }

    void write(PreparedStatement insert, int index, @Nullable String text, Catalog catalog) throws SQLException {
        Object value = text == null
                ? null
                : switch (kind) {
                    case FLAG -> !text.equals("0");
                    case NUMBER -> new BigDecimal(text);
                    case BYTES -> Base64.getDecoder().decode(text);
                    case MOMENT -> Instant.parse(text).atOffset(ZoneOffset.UTC);
                    case LOCAL_MOMENT -> LocalDateTime.ofInstant(Instant.parse(text), ZoneOffset.UTC);
                    // H2 takes text for a JSON string, and bytes for a document.
                    case JSON -> catalog.isH2() ? text.getBytes(UTF_8) : text;
                    case TEXT -> text;
                };
        if (value instanceof String && catalog.isPostgresql()) {
            // The server then reads it as the column's type, which may be a date or JSON.
            insert.setObject(index, value, Types.OTHER);
        } else {
            insert.setObject(index, value);
        }
    }
}

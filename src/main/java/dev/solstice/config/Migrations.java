package dev.solstice.config;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.stereotype.Component;

/** Gives the migrations the few words that differ between databases, so that all of them run the same files. */
@Component
class Migrations implements FlywayConfigurationCustomizer {
    @Override
    public void customize(FluentConfiguration flyway) {
        boolean mysql;
        try (Connection connection = flyway.getDataSource().getConnection()) {
            mysql = List.of("MySQL", "MariaDB")
                    .contains(connection.getMetaData().getDatabaseProductName());
        } catch (SQLException e) {
            throw new UncategorizedSQLException("connecting", null, e);
        }
        flyway.placeholders(
                Map.of("bytes", mysql ? "LONGBLOB" : "BYTEA", "text", mysql ? "CHARACTER SET utf8mb4" : ""));
    }
}

package dev.solstice.testing;

import static java.util.Objects.requireNonNull;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.springframework.util.function.SingletonSupplier;

/**
 * The databases that tests run on. {@code SOLSTICE_TEST_POSTGRESQL} and {@code SOLSTICE_TEST_MARIADB} hold the JDBC URL of
 * a server where tests may create databases. Without them, PostgreSQL is started from a jar and MariaDB is skipped.
 */
public enum Databases {
    H2,
    POSTGRESQL,
    MARIADB;

    private static final Supplier<String> EMBEDDED = SingletonSupplier.of(() -> {
        try {
            return "jdbc:postgresql://127.0.0.1:" + EmbeddedPostgres.start().getPort() + "/postgres?user=postgres";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    });

    /** Makes a folder a new home that names an empty database of this kind. */
    public Path newHome(Path folder) throws IOException {
        Files.writeString(
                Files.createDirectories(folder).resolve(".env"),
                fresh().values().stream()
                        .map(url -> "SPRING_DATASOURCE_URL='" + url + "'\n")
                        .collect(Collectors.joining()));
        return folder;
    }

    /** The settings for an empty database of this kind. */
    public Map<String, Object> fresh() {
        if (this == H2) {
            return Map.of();
        }
        String given = System.getenv("SOLSTICE_TEST_" + name());
        Assumptions.assumeTrue(
                given != null || this == POSTGRESQL || System.getenv("CI") != null, "SOLSTICE_TEST_MARIADB is not set");
        String server = given == null && this == POSTGRESQL ? EMBEDDED.get() : requireNonNull(given);
        String name = "solstice_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = DriverManager.getConnection(server);
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return Map.of("spring.datasource.url", server.replaceFirst("(//[^/]+/)\\w*", "$1" + name));
    }
}

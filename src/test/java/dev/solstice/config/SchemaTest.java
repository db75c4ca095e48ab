package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.template.SourceText;
import dev.solstice.testing.Databases;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class SchemaTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"H2, h2", "POSTGRESQL, postgresql", "MARIADB, mariadb", "MARIADB, mysql"})
    void askingForAMissingHistoryDoesNotEndTheCallersTransaction(Databases kind, String driver) {
        Map<String, Object> settings = new HashMap<>(kind.fresh());
        settings.replaceAll((name, url) -> url.toString().replaceFirst(":\\w+:", ":" + driver + ":"));
        try (HikariDataSource database = Pools.open(new Home(home).settings(settings))) {
            Schema shop = new Schema(
                    database,
                    "flyway_acme__shop",
                    Map.of("V1__items.sql", SourceText.of("CREATE TABLE items (a INT);")));
            shop.migrate();

            new TransactionTemplate(new JdbcTransactionManager(database)).executeWithoutResult(transaction -> {
                assertThat(new Schema(database, "flyway_acme__s_op", Map.of()).isFromLaterVersion())
                        .isFalse();
                assertThat(new Schema(database, shop.history(), Map.of()).isFromLaterVersion())
                        .isTrue();
                assertThat(shop.isFromLaterVersion()).isFalse();
            });
        }
    }
}

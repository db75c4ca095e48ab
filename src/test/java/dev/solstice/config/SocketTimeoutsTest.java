package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.testing.Databases;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.Environment;

class SocketTimeoutsTest {
    @TempDir
    Path home;

    private static int timeoutOf(DataSource pool) {
        return Assertions.assertDoesNotThrow(() -> {
            try (Connection connection = pool.getConnection()) {
                return connection.getNetworkTimeout();
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "POSTGRESQL, postgresql, '',                   30000",
        "POSTGRESQL, postgresql, &socketTimeout=90,    90000",
        "MARIADB,    mariadb,    '',                   30000",
        "MARIADB,    mariadb,    &socketTimeout=9000,   9000",
        "MARIADB,    mysql,      '',                   30000",
        "MARIADB,    mysql,      &socketTimeout=90000, 90000"
    })
    void everyDriverHasATimeoutThatFitsTheWork(Databases kind, String driver, String option, int usual) {
        String url = kind.fresh().get("spring.datasource.url").toString().replaceFirst(":\\w+:", ":" + driver + ":");
        Environment settings = new Home(home).settings(Map.of("spring.datasource.url", url + option));

        try (HikariDataSource application = new Pools.Beans().dataSource(settings);
                HikariDataSource maintenance = Pools.open(settings)) {
            assertThat(SocketTimeouts.briefly(() -> timeoutOf(application))).isEqualTo(5000);
            assertThat(timeoutOf(application)).isEqualTo(usual);
            assertThat(timeoutOf(maintenance)).isEqualTo(3_600_000);
        }
    }
}

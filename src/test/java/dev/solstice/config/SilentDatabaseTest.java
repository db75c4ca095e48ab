package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Cable;
import dev.solstice.testing.Databases;
import dev.solstice.testing.Jar;
import dev.solstice.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SilentDatabaseTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @EnumSource(names = {"POSTGRESQL", "MARIADB"})
    void aServerNoticesThatItsDatabaseIsSilentAndFindsItAgain(Databases kind) throws IOException {
        String url = kind.fresh().get("spring.datasource.url").toString();
        String port = Jar.find(":(\\d+)/", url);
        try (Cable cable = new Cable(Integer.parseInt(port))) {
            Files.writeString(
                    home.resolve(".env"),
                    "SPRING_DATASOURCE_URL='" + url.replace(":" + port + "/", ":" + cable.port() + "/") + "'");
            try (Server server = Server.in(home)) {
                Database database = server.context().getBean(Database.class);

                cable.silence();
                await().until(database::isDown);
                assertThat(server.client().get("/").status()).isEqualTo(200);
                assertThat(server.client().get("/blog").status()).isEqualTo(503);

                cable.plugIn();
                await().until(() -> !database.isDown());
                await().until(() -> server.client().get("/backend/sign-in").status() == 200);
            }
        }
    }
}

package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.testing.Commands;
import dev.solstice.testing.Databases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

class HalfRunScriptTest {
    @TempDir
    Path home;

    private HikariDataSource open(Databases kind) throws IOException {
        return Pools.open(new Home(kind.newHome(home)).settings(Map.of()));
    }

    @ParameterizedTest
    @EnumSource
    void aMigrationThatFailedHalfwayIsFinishedOnceItsObstacleIsGone(Databases kind) throws IOException {
        try (HikariDataSource database = open(kind)) {
            JdbcTemplate jdbc = new JdbcTemplate(database);
            List<String> obstacles = List.of("api_tokens", "site_log", "record_files", "solstice_blog_images");
            obstacles.forEach(table -> jdbc.execute("create table " + table + " (other int)"));

            for (String table : obstacles) {
                assertThat(Commands.run(home, "migrate"))
                        .containsIgnoringCase(table)
                        .endsWith("exit 1");
                jdbc.execute("drop table " + table);
            }

            assertThat(Commands.run(home, "migrate", "solstice.blog")).doesNotContain("exit");
            assertThat(Schema.ofCore(database).migrations()).allMatch(Schema.Migration::applied);
            assertThat(jdbc.queryForList("select tick from theme_clock")).hasSize(1);
            assertThat(jdbc.queryForList("select path from solstice_blog_images"))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = "MARIADB")
    void aFailureThatIsStillOnRecordDoesNotBlockTheNextTry(Databases kind) throws IOException {
        try (HikariDataSource database = open(kind)) {
            JdbcTemplate jdbc = new JdbcTemplate(database);
            Schema.ofCore(database).migrate();
            jdbc.update("delete from flyway_schema_history where version > 4");
            jdbc.update("update flyway_schema_history set success = false where version = 4");
            jdbc.execute("drop table scheduled_tasks");

            assertThat(Commands.run(home, "migrate")).doesNotContain("exit");
            assertThat(jdbc.queryForList("select * from scheduled_tasks")).isEmpty();
        }
    }
}

package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.template.SourceText;
import dev.solstice.testing.Databases;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class UniqueTextColumnsTest {
    private static final SourceText SCRIPT = SourceText.of("""
            CREATE TABLE shop_units (code VARCHAR(10) NOT NULL PRIMARY KEY);
            CREATE TABLE shop_items (
                id ${id}, slug VARCHAR(50) ${text} DEFAULT 'a, b' NOT NULL UNIQUE, title VARCHAR(50) ${text},
                unit VARCHAR(10), FOREIGN KEY (unit) REFERENCES shop_units (code)
            );
            INSERT INTO shop_items (slug, title) VALUES ('resume', 'Tea');
            """);

    private JdbcTemplate jdbc;

    @BeforeEach
    void migrateOnMariaDb() {
        DataSource database = new DriverManagerDataSource(
                Databases.MARIADB.fresh().get("spring.datasource.url").toString());
        jdbc = new JdbcTemplate(database);
        jdbc.execute("create table of_another_program (name varchar(10) primary key)");
        new Schema(database, "flyway_shop", Map.of("V1__items.sql", SCRIPT)).migrate();
        new UniqueTextColumns(database).makeExact(MigrationScripts.tablesIn(List.of(SCRIPT)));
    }

    @Test
    void onlyTheSameTextCollides() {
        List<String> slugs = List.of("résumé", "Resume", "resume ", "straße", "strase", "🫖", "🌞");

        slugs.forEach(slug -> jdbc.update("insert into shop_items (slug) values (?)", slug));

        assertThat(jdbc.queryForList("select slug from shop_items where slug = 'resume'", String.class))
                .containsExactly("resume");
        assertThatThrownBy(() -> jdbc.update("insert into shop_items (slug) values ('résumé')"))
                .isInstanceOf(DuplicateKeyException.class);
    }

    @Test
    void theColumnKeepsItsDefaultAndOtherColumnsAndTablesStayAsTheyWere() {
        jdbc.update("insert into shop_items (title) values ('tea')");
        jdbc.update("insert into of_another_program values ('tea')");

        assertThat(jdbc.queryForList("select slug from shop_items where title = 'TEA'", String.class))
                .containsExactlyInAnyOrder("resume", "a, b");
        assertThat(jdbc.queryForList("select name from of_another_program where name = 'TEA'", String.class))
                .containsExactly("tea");
    }
}

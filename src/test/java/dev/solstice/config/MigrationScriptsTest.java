package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.template.SourceText;
import dev.solstice.testing.Cases;
import java.util.List;

class MigrationScriptsTest {
    @Cases("""
            CREATE TABLE IF NOT EXISTS Tea (id INT); -- create table coffee ==> tea
            create table public."tea" (id int)                             ==> tea
            CREATE VIEW `tea` AS SELECT 1                                  ==> tea
            ALTER TABLE coffee RENAME TO tea                               ==> coffee tea
            RENAME TABLE coffee TO tea                                     ==> coffee tea
            """)
    void theTablesOfAScriptAreFound(String script, String tables) {
        assertThat(MigrationScripts.tablesIn(List.of(SourceText.of(script))))
                .containsExactlyInAnyOrder(tables.split(" "));
    }
}

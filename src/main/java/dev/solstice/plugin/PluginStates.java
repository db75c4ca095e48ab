package dev.solstice.plugin;

import dev.solstice.config.Database;
import dev.solstice.config.Plugin;
import javax.sql.DataSource;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What has been decided about each plugin. It is in the database, so that all servers of a site agree. */
final class PluginStates {
    /**
     * @param version the one whose migrations have run, or an empty string
     * @param confirmed a version that may be installed even if it is a major step
     * @param faultHash that of the files that failed with {@code fault}. Other files get a new try.
     */
    record State(String version, boolean disabled, boolean held, String confirmed, String fault, String faultHash) {}

    private static final State NEW = new State("", false, false, "", "", "");
    private static final int LONGEST_FAULT = 1000;

    private final JdbcClient jdbc;

    PluginStates(DataSource database) {
        this.jdbc = JdbcClient.create(database);
    }

    State of(String code) {
        return jdbc.sql("select version, disabled, held, confirmed, fault, fault_hash from plugins where code = ?")
                .param(code)
                .query((row, number) -> new State(
                        row.getString(1),
                        row.getBoolean(2),
                        row.getBoolean(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6)))
                .optional()
                .orElse(NEW);
    }

    void install(String code, String version) {
        update(code, "version = ?, fault = '', fault_hash = ''", version);
    }

    /** Enabling gives a plugin that failed a new try. */
    void setDisabled(String code, boolean disabled) {
        update(code, "disabled = ?, fault = '', fault_hash = ''", disabled);
    }

    void setHeld(String code, boolean held) {
        update(code, "held = ?", held);
    }

    void confirm(String code, String version) {
        update(code, "held = false, fault = '', fault_hash = '', confirmed = ?", version);
    }

    void setFault(Plugin plugin, String fault) {
        update(
                plugin.code(),
                "fault = ?, fault_hash = ?",
                Database.fit(fault, LONGEST_FAULT),
                KeptVersions.hashOf(plugin));
    }

    private void update(String code, String assignments, Object... values) {
        JdbcClient.StatementSpec update = jdbc.sql("update plugins set " + assignments + " where code = ?")
                .params(values)
                .param(code);
        if (update.update() == 0) {
            try {
                jdbc.sql("insert into plugins (code) values (?)").param(code).update();
            } catch (DuplicateKeyException anotherServerWasFirst) {
                update.update();
                return;
            }
            update.update();
        }
    }
}

package dev.solstice.cli;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.config.Home;
import dev.solstice.config.OneWriter;
import dev.solstice.config.Parameters;
import dev.solstice.config.RequiredValues;
import dev.solstice.config.Schema;
import dev.solstice.config.SiteDatabase;
import dev.solstice.plugin.PluginManager;
import dev.solstice.plugin.Restarts;
import dev.solstice.value.PhpArray;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A home and its database, without the application: enough to decide which plugins that will have. */
final class Installation implements AutoCloseable {
    private final HikariDataSource pool;
    private final DataSource database;
    private final PluginManager plugins;

    /** Sets up what a new home lacks, and brings the core's tables up to date. */
    Installation(Home home, Map<String, Object> overrides) {
        home.setUp();
        Environment environment = home.settings(overrides);
        RequiredValues.check(
                PhpArray.copyOf(Binder.get(environment)
                        .bind("solstice.required-env", Bindable.mapOf(String.class, String.class))
                        .orElse(Map.of())),
                environment);
        this.pool = SiteDatabase.open(home, environment, PluginManager::checkBundledTables);
        try {
            this.database = OneWriter.around(pool, environment);
            Schema.ofCore(database).migrate();
            SiteDatabase.noteInUse(home, environment);
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
        this.plugins = new PluginManager(home, database, environment);
    }

    PluginManager plugins() {
        return plugins;
    }

    DataSource database() {
        return database;
    }

    Restarts restarts() {
        return new Restarts(new Parameters(
                JdbcClient.create(database), new TransactionTemplate(new JdbcTransactionManager(database))));
    }

    @Override
    public void close() {
        pool.close();
    }
}

package dev.solstice.cli;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.config.Home;
import dev.solstice.config.Parameters;
import dev.solstice.config.RequiredValues;
import dev.solstice.config.Schema;
import dev.solstice.plugin.PluginManager;
import dev.solstice.plugin.Restarts;
import dev.solstice.value.PhpArray;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A home and its database, without the application: enough to decide which plugins that will have. */
final class Installation implements AutoCloseable {
    private final HikariDataSource database;
    private final PluginManager plugins;

    /** Sets up what a new home lacks, and brings the core's tables up to date. */
    Installation(Home home, Map<String, Object> overrides) {
        // Spring sets the log up as the application starts. Until then, libraries would print all that they do.
        LoggingSystem.get(Installation.class.getClassLoader()).beforeInitialize();
        // H2 lets commands into a running server's database through a port, which no other machine should reach.
        System.setProperty("h2.bindAddress", "127.0.0.1");
        ConfigurableEnvironment environment = home.open(overrides);
        ConfigurationPropertySources.attach(environment);
        ConfigDataEnvironmentPostProcessor.applyTo(environment);
        Binder settings = Binder.get(environment);
        RequiredValues.check(
                PhpArray.copyOf(settings.bind("solstice.required-env", Bindable.mapOf(String.class, String.class))
                        .orElse(Map.of())),
                environment);
        this.database = DataSourceBuilder.create()
                .type(HikariDataSource.class)
                .url(environment.getRequiredProperty("spring.datasource.url"))
                .username(environment.getProperty("spring.datasource.username"))
                .password(environment.getProperty("spring.datasource.password"))
                .build();
        settings.bind("spring.datasource.hikari", Bindable.ofInstance(database));
        database.setMinimumIdle(1);
        try {
            Schema.ofCore(database).migrate();
        } catch (RuntimeException e) {
            database.close();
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
        database.close();
    }
}

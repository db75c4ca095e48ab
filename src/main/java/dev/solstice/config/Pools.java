package dev.solstice.config;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.core.env.Environment;

/** Connections to a home's database for what runs without the application. */
public final class Pools {
    private Pools() {}

    /** It connects on first use. */
    public static HikariDataSource open(Environment settings) {
        // H2 lets commands into a running server's database through a port, which no other machine should reach.
        System.setProperty("h2.bindAddress", "127.0.0.1");
        String url = settings.getRequiredProperty("spring.datasource.url");
        try {
            DriverManager.getDriver(url);
        } catch (SQLException e) {
            throw new Refusal(
                    "The database's address is not one like jdbc:postgresql://host/name, jdbc:mariadb://host/name or jdbc:h2:file:/path.",
                    e);
        }
        HikariDataSource pool = DataSourceBuilder.create()
                .type(HikariDataSource.class)
                .url(url)
                .username(settings.getProperty("spring.datasource.username"))
                .password(settings.getProperty("spring.datasource.password"))
                .build();
        Binder.get(settings).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
        pool.setMinimumIdle(1);
        return pool;
    }
}

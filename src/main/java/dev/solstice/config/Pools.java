package dev.solstice.config;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Makes the pools of connections to a home's database, with their {@link SocketTimeouts}. */
public final class Pools {
    private Pools() {}

    /**
     * A pool for migrations, backups and whatever else runs without the application. It connects on first use, and checks
     * nothing: {@link SiteDatabase} does.
     */
    public static HikariDataSource open(Environment settings) {
        HikariDataSource pool = configure(new MaintenancePool(), settings, SocketTimeouts.MAINTENANCE);
        pool.setMinimumIdle(1);
        return pool;
    }

    static String urlOf(Environment settings) {
        return settings.getRequiredProperty("spring.datasource.url");
    }

    private static HikariDataSource configure(HikariDataSource pool, Environment settings, Duration longestStatement) {
        // H2 lets commands into a running server's database through a port, which no other machine should reach.
        System.setProperty("h2.bindAddress", "127.0.0.1");
        String url = urlOf(settings);
        try {
            pool.setDriverClassName(DriverManager.getDriver(url).getClass().getName());
        } catch (SQLException e) {
            throw new Refusal(
                    "The database's address is not one like jdbc:postgresql://host/name, jdbc:mariadb://host/name or jdbc:h2:file:/path.",
                    e);
        }
        pool.setJdbcUrl(url);
        pool.setUsername(settings.getProperty("spring.datasource.username"));
        pool.setPassword(settings.getProperty("spring.datasource.password"));
        Binder.get(settings).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
        SocketTimeouts.addDefaults(pool, longestStatement);
        return pool;
    }

    private static final class MaintenancePool extends HikariDataSource {
        @Override
        public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            SocketTimeouts.extend(connection, SocketTimeouts.MAINTENANCE);
            return connection;
        }
    }

    private static final class ApplicationPool extends HikariDataSource {
        @Override
        public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            SocketTimeouts.shortenIfBrief(connection);
            return connection;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Beans {
        @Bean
        HikariDataSource dataSource(Environment settings) {
            return configure(new ApplicationPool(), settings, SocketTimeouts.LOCK_WAIT);
        }
    }
}

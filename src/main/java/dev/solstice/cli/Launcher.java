package dev.solstice.cli;

import dev.solstice.account.Accounts;
import dev.solstice.config.Home;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.IoErrors;
import java.io.IOException;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Starts the application in a home. */
public final class Launcher {
    private Launcher() {}

    public static ConfigurableApplicationContext start(
            Class<?> application, Home home, WebApplicationType type, Map<String, Object> overrides) {
        // H2 lets commands into a running server's database through a port, which no other machine should reach.
        System.setProperty("h2.bindAddress", "127.0.0.1");
        SpringApplication spring = new SpringApplication(application);
        spring.setWebApplicationType(type);
        try {
            home.prepare();
            spring.setEnvironment(home.environment(overrides));
        } catch (IOException e) {
            throw new Refusal("The home " + home.root() + " cannot be used: " + IoErrors.describe(e) + ".", e);
        }
        ConfigurableApplicationContext context = spring.run();
        if (needsSetUp(context)) {
            setUp(
                    context.getBean(Accounts.class),
                    context.getBean(SolsticeProperties.class).adminPassword());
        }
        return context;
    }

    /** Whether nobody can sign in yet. Every start asks, so it does so without JPA. */
    static boolean needsSetUp(ApplicationContext context) {
        return context.getBean(JdbcClient.class)
                        .sql("select count(*) from users where password_hash is not null")
                        .query(Long.class)
                        .single()
                == 0;
    }

    private static void setUp(Accounts accounts, String password) {
        try {
            accounts.ensureAdministrator();
        } catch (DataIntegrityViolationException anotherServerWasFirst) {
            accounts.ensureAdministrator();
        }

        if (!password.isEmpty()) {
            accounts.setFirstPassword(password);
        }
    }
}

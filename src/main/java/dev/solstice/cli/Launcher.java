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
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.DataIntegrityViolationException;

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
        Accounts accounts = context.getBean(Accounts.class);
        try {
            accounts.ensureAdministrator();
        } catch (DataIntegrityViolationException anotherServerWasFirst) {
            accounts.ensureAdministrator();
        }
        String password = context.getBean(SolsticeProperties.class).adminPassword();
        if (!password.isEmpty()) {
            accounts.setFirstPassword(password);
        }
        return context;
    }
}

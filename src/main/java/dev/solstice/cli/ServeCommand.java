package dev.solstice.cli;

import dev.solstice.account.Accounts;
import dev.solstice.config.Database;
import dev.solstice.config.HomeLock;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.plugin.Restarts;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Themes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves the site and its backend until stopped.")
final class ServeCommand extends Subcommand {
    @Option(names = "--port", description = "The port to listen on. Default: 8080.")
    private @Nullable Integer port;

    @Override
    public void run() {
        if (port != null && (port < 0 || port > 65_535)) {
            throw new Refusal("A port is a number from 0 to 65535.");
        }
        solstice.home().setUp();
        new HomeLock(solstice.home()).holdWhile(this::serve);
    }

    private void serve() {
        ConfigurableApplicationContext context =
                solstice.startServer(port == null ? Map.of() : Map.of("server.port", port));
        Map<String, Object> samePort =
                Map.of("server.port", context.getEnvironment().getRequiredProperty("local.server.port"));
        while (isAskedToRestart(context)) {
            print("Restarting, because the plugins have changed.");
            context.close();
            context = solstice.startServer(samePort);
        }
    }

    /** Waits for that, or for the server to be stopped. */
    private boolean isAskedToRestart(ConfigurableApplicationContext context) {
        Restarts restarts = context.getBean(Restarts.class);
        Database database = context.getBean(Database.class);

        announce(context);
        while (!context.isClosed()) {
            if (database.ifUp(restarts::isDue).orElse(false)) {
                return true;
            }
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
        return false;
    }

    private void announce(ConfigurableApplicationContext context) {
        String address = address(context);
        print("");
        print("  Site:     " + address + "/");
        print("  Backend:  " + address + "/backend");
        String password = Accounts.randomPassword();
        if (Launcher.needsSetUp(context) && context.getBean(Accounts.class).setFirstPassword(password)) {
            print("  User:     " + Accounts.ADMINISTRATOR);
            print("  Password: " + password);
            print("            (shown only now; change it with user:passwd)");
        }
        print("");
        ActiveTheme active = context.getBean(ActiveTheme.class);
        if (active.snapshot()
                .filter(theme -> theme.name().equals(active.wanted()))
                .isEmpty()) {
            print("The theme \"" + active.wanted()
                    + "\" is not installed. Choose another in the backend, or with theme:use.");
        }
        active.snapshot()
                .ifPresent(theme -> theme.problems()
                        .forEach(problem -> print("The theme " + theme.name() + " is broken: " + problem)));
        String fallback = context.getBean(SolsticeProperties.class).fallbackTheme();
        if (!fallback.isEmpty() && context.getBean(Themes.class).find(fallback).isEmpty()) {
            print("The fallback theme \"" + fallback + "\" is not installed.");
        }
    }

    private static String address(ConfigurableApplicationContext context) {
        String configured = context.getBean(SolsticeProperties.class).url();
        Environment environment = context.getEnvironment();
        String host = environment.getProperty("server.address", "127.0.0.1");
        String reachable =
                List.of("0.0.0.0", "::").contains(host) ? "127.0.0.1" : host.contains(":") ? "[" + host + "]" : host;
        return configured.isEmpty()
                ? "http://" + reachable + ":" + environment.getProperty("local.server.port")
                        + environment.getProperty("server.servlet.context-path", "")
                : configured;
    }
}

package dev.solstice.cli;

import dev.solstice.config.Home;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top command, with what all others share: the home, and starting the application in it. */
@Command(
        name = "solstice",
        description = "A flat-file CMS for Winter CMS and October CMS themes.",
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            ThemeCommands.ListThemes.class,
            ThemeCommands.Use.class,
            ThemeCommands.Create.class,
            ThemeArchiveCommands.Install.class,
            ThemeArchiveCommands.Export.class,
            ThemeArchiveCommands.Remove.class,
            ThemeCheckCommand.class,
            ThemeSyncCommand.class,
            SiteExportCommand.class,
            UserCommands.Create.class,
            UserCommands.ChangePassword.class,
            TokenCommands.Create.class,
            TokenCommands.ListTokens.class,
            TokenCommands.Revoke.class
        })
public final class SolsticeCommand {
    private final Class<?> application;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The folder with themes/, config/ and storage/. Default: the current one.")
    private Path home = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private SolsticeCommand(Class<?> application) {
        this.application = application;
    }

    /** Runs a command line for a Spring Boot application, and returns the exit status. */
    public static int run(Class<?> application, String... args) {
        return new CommandLine(new SolsticeCommand(application))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Failures.report(failure, command.getErr());
                    return 1;
                })
                .execute(args);
    }

    ConfigurableApplicationContext startServer(Map<String, Object> overrides) {
        return Launcher.start(application, new Home(home), WebApplicationType.SERVLET, overrides);
    }

    /** Starts only what a command asks for, and keeps the log out of its output. */
    ConfigurableApplicationContext startTool() {
        return Launcher.start(
                application, new Home(home), WebApplicationType.NONE, Map.of("logging.threshold.console", "OFF"));
    }
}

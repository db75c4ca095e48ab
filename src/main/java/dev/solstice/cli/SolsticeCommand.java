package dev.solstice.cli;

import dev.solstice.account.Acting;
import dev.solstice.config.Home;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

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
            ThemePublishCommand.class,
            PluginCommands.ListPlugins.class,
            PluginCommands.Create.class,
            PluginCommands.Enable.class,
            PluginCommands.Disable.class,
            PluginCommands.Hold.class,
            MigrateCommands.Migrate.class,
            MigrateCommands.Status.class,
            MigrateCommands.RollBack.class,
            MigrateCommands.Make.class,
            ConfigCommands.SetProperty.class,
            ConfigCommands.SetVariable.class,
            SiteExportCommand.class,
            BackupCommands.Write.class,
            BackupCommands.Read.class,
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
        return run(application, line -> {}, args);
    }

    /** The set-up can give the command other streams. */
    public static int run(Class<?> application, Consumer<CommandLine> setUp, String... args) {

        SolsticeCommand top = new SolsticeCommand(application);
        CommandLine line = new CommandLine(top);
        setUp.accept(line);
        IParameterExceptionHandler usual = line.getParameterExceptionHandler();
        line.setParameterExceptionHandler((mistake, words) ->
                top.mayBeForPlugin(mistake) ? top.runWithPlugins(words) : usual.handleParseException(mistake, words));
        return Acting.CONSOLE.run(() -> execute(line, args));
    }

    private static int execute(CommandLine line, String... args) {
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Failures.report(failure, command.getErr());
                    return 1;
                })
                .execute(args);
    }

    private boolean mayBeForPlugin(ParameterException mistake) {
        return mistake instanceof UnmatchedArgumentException
                && mistake.getCommandLine().getParent() == null
                && Files.isDirectory(home.resolve("storage"));
    }

    /** A plugin's commands are its beans with picocli's annotation, which only a started application knows. */
    private int runWithPlugins(String... args) {
        CommandLine line = new CommandLine(new SolsticeCommand(application));
        try (ConfigurableApplicationContext context = startTool()) {
            context.getBeansWithAnnotation(Command.class).values().forEach(line::addSubcommand);
            return execute(line, args);
        } catch (RuntimeException failure) {
            Failures.report(failure, line.getErr());
            return 1;
        }
    }

    Home home() {
        return new Home(home);
    }

    /** For a command that needs the database, but not the application. */
    Installation open() {
        return new Installation(home(), Map.of());
    }

    ConfigurableApplicationContext startServer(Map<String, Object> overrides) {
        return Launcher.start(application, home(), WebApplicationType.SERVLET, overrides);
    }

    /** Starts only what a command asks for, and keeps the log out of its output. */
    ConfigurableApplicationContext startTool() {
        return Launcher.start(application, home(), WebApplicationType.NONE, Map.of("logging.threshold.console", "OFF"));
    }
}

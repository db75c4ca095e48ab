package dev.solstice.cli;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.ThemeInstaller;
import dev.solstice.theme.edit.ThemeRemover;
import dev.solstice.theme.edit.ThemeSettings;
import dev.solstice.theme.edit.ThemeZip;
import dev.solstice.value.PhpArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that bring whole themes in and take them out. */
final class ThemeArchiveCommands {
    private ThemeArchiveCommands() {}

    @Command(
            name = "theme:install",
            description = "Installs a theme from a ZIP file, with its settings if it has them.")
    static final class Install extends Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The ZIP file.")
        private Path file = Path.of("");

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "NAME",
                description = "The name for the theme. Default: that of the file.")
        private @Nullable String name;

        @Option(
                names = "--names-encoding",
                paramLabel = "CODE_PAGE",
                description =
                        "The code page of file names that are not Unicode, such as cp866. Default: the likeliest.")
        private String namesEncoding = "";

        @Override
        public void run() {
            if (!Files.isRegularFile(file)) {
                throw new Refusal("There is no file " + file + ". Download the theme as a ZIP file first.");
            }
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                ThemeInstaller.Imported imported = context.getBean(ThemeInstaller.class)
                        .importArchive(
                                Actor.CONSOLE,
                                name == null ? ThemeInstaller.nameFor(String.valueOf(file.getFileName())) : name,
                                file,
                                namesEncoding);
                Snapshot theme = imported.theme();
                imported.notes().forEach(this::print);
                print("Installed " + theme.name() + ". To see what it lacks: theme:check " + theme.name());
                theme.problems().forEach(problem -> printError("It is broken: " + problem));
            }
        }
    }

    @Command(name = "theme:export", description = "Writes a theme to a ZIP file, with its edits in the database.")
    static final class Export extends Subcommand {
        @Parameters(paramLabel = "NAME", description = "The theme's name.")
        private String name = "";

        @Option(names = "--out", paramLabel = "FILE", description = "The file to make. Default: NAME.zip.")
        private @Nullable Path out;

        @Option(names = "--settings", description = "Include the values from the customizer.")
        private boolean withSettings;

        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                Snapshot theme = context.getBean(Themes.class).require(name);
                PhpArray settings = withSettings
                        ? context.getBean(ThemeSettings.class).saved(name).values()
                        : PhpArray.EMPTY;
                Path file = out == null ? Path.of(name + ".zip") : out;
                try {
                    ThemeZip.write(theme, settings, file);
                } catch (IOException e) {
                    throw Refusal.disk(file + " could not be written", e);
                }
                print("Wrote " + file + ".");
            }
        }
    }

    @Command(name = "theme:remove", description = "Removes a theme, after archiving it under storage/removed-themes.")
    static final class Remove extends Subcommand {
        @Parameters(paramLabel = "NAME", description = "The theme's name.")
        private String name = "";

        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                print("Removed " + name + ". To bring it back: theme:install "
                        + context.getBean(ThemeRemover.class).remove(Actor.CONSOLE, name) + " " + name);
            }
        }
    }
}

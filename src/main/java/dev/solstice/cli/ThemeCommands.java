package dev.solstice.cli;

import dev.solstice.account.Actor;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.ThemeInstaller;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code theme:} commands. */
final class ThemeCommands {
    private ThemeCommands() {}

    @Command(name = "theme:list", description = "Lists the installed themes. A star marks the active one.")
    static final class ListThemes extends Subcommand {
        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                ActiveTheme active = context.getBean(ActiveTheme.class);
                List<Snapshot> themes = context.getBean(Themes.class).all();
                int width = themes.stream()
                        .mapToInt(theme -> theme.name().length())
                        .max()
                        .orElse(1);
                for (Snapshot theme : themes) {
                    String name = theme.name() + " ".repeat(width - theme.name().length());
                    print((active.is(theme) ? "* " : "  ") + name + "  " + theme.title()
                            + theme.manifest()
                                    .parent()
                                    .map(parent -> " (child of " + parent + ")")
                                    .orElse("")
                            + theme.problems().stream()
                                    .map(problem -> "  broken: " + problem)
                                    .collect(Collectors.joining()));
                }
            }
        }
    }

    @Command(
            name = "theme:use",
            description = "Makes a theme the active one. A running server follows within a second.")
    static final class Use extends Subcommand {
        @Parameters(paramLabel = "NAME", description = "The theme's folder name.")
        private String name = "";

        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                print("The active theme is now "
                        + context.getBean(ActiveTheme.class)
                                .activate(Actor.CONSOLE, name)
                                .name() + ".");
            }
        }
    }

    @Command(name = "theme:create", description = "Creates a small working theme, or an empty child of another.")
    static final class Create extends Subcommand {
        @Parameters(paramLabel = "NAME", description = "The folder name for the new theme.")
        private String name = "";

        @Option(names = "--parent", paramLabel = "THEME", description = "The theme to inherit everything from.")
        private @Nullable String parent;

        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                context.getBean(ThemeInstaller.class).create(Actor.CONSOLE, name, parent);
                SolsticeProperties properties = context.getBean(SolsticeProperties.class);
                Object place = properties.databaseTemplates()
                        ? name + " in the database"
                        : properties.themeFolders().get(0).resolve(name);
                print("Created " + place + ". To activate it: theme:use " + name);
            }
        }
    }
}

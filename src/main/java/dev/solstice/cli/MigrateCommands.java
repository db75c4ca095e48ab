package dev.solstice.cli;

import dev.solstice.config.Plugin;
import dev.solstice.config.Refusal;
import dev.solstice.config.Schema;
import dev.solstice.plugin.Changelog;
import dev.solstice.plugin.PluginManager;
import dev.solstice.plugin.PluginScaffold;
import dev.solstice.plugin.PluginStatus;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for plugins' versions and migrations. */
final class MigrateCommands {
    private MigrateCommands() {}

    @Command(
            name = "migrate",
            description =
                    "Installs and updates plugins, as a start does. If that changes anything, running servers restart.")
    static final class Migrate extends Subcommand {
        @Parameters(
                arity = "0..*",
                paramLabel = "PLUGIN",
                description = "Confirms the update of this plugin, and ends its hold.")
        private List<String> confirmed = List.of();

        @Override
        public void run() {
            try (Installation installation = solstice.open()) {
                confirmed.forEach(installation.plugins()::confirm);
                List<PluginStatus> statuses = installation.plugins().survey(PluginManager.Mode.UPDATE);
                statuses.forEach(this::report);
                if (statuses.stream()
                        .anyMatch(status -> status.chosen() != null
                                && !Changelog.of(status.chosen()).version().equals(status.installed()))) {
                    installation.restarts().request();
                }
                if (statuses.stream().anyMatch(status -> !status.problem().isEmpty())) {
                    throw new Refusal("Not every plugin could be migrated.");
                }
            }
        }

        private void report(PluginStatus status) {
            print(status.code() + ": " + status.describe());
            if (status.waiting().isPresent()) {
                status.changelog()
                        .since(status.installed())
                        .forEach(release -> print("  " + release.version() + (release.important() ? " !!! " : " ")
                                + String.join("; ", release.notes())));
                print("  To install it: migrate " + status.code());
            }
        }
    }

    @Command(name = "migrate:status", description = "Lists each plugin's migrations, applied and pending.")
    static final class Status extends Subcommand {
        @Override
        public void run() {
            try (Installation installation = solstice.open()) {
                for (PluginStatus status : installation.plugins().survey(PluginManager.Mode.LOOK)) {
                    print(status.code() + ": " + (status.installed().isEmpty() ? "not installed" : status.installed()));
                    Stream.ofNullable(status.offered())
                            .flatMap(plugin -> installation.plugins().migrations(plugin).stream())
                            .forEach(migration ->
                                    print((migration.applied() ? "  applied  " : "  pending  ") + migration.file()));
                }
            }
        }
    }

    @Command(
            name = "migrate:rollback",
            description = "Runs a plugin's down scripts, and holds it at the version before. Running servers restart.")
    static final class RollBack extends Subcommand {
        @Parameters(paramLabel = "PLUGIN", description = "Its code, such as acme.shop.")
        private String code = "";

        @Option(names = "--step", paramLabel = "N", description = "How many migrations to undo. Default: 1.")
        private int steps = 1;

        @Option(
                names = "--force",
                description = "Does it. Without this, they are only listed, since undoing can delete data.")
        private boolean force;

        @Override
        public void run() {
            try (Installation installation = solstice.open()) {
                Plugin plugin = installation.plugins().offered(code);
                List<Schema.Migration> last = installation.plugins().migrations(plugin).stream()
                        .filter(Schema.Migration::applied)
                        .sorted(Comparator.comparing(Schema.Migration::version).reversed())
                        .limit(Math.max(0, steps))
                        .toList();
                String files = last.stream().map(Schema.Migration::file).collect(Collectors.joining(", "));
                if (last.isEmpty() || !force) {
                    throw new Refusal(
                            last.isEmpty()
                                    ? "There is nothing to undo."
                                    : "This would undo " + files + ", and may delete data. Add --force to do it.");
                }
                String version = installation.plugins().rollBack(plugin, last);
                installation.restarts().request();
                print("Undid " + files + ". " + plugin.code()
                        + (version.isEmpty() ? " is not installed" : " is held at " + version) + " until: migrate "
                        + plugin.code());
            }
        }
    }

    @Command(
            name = "make:migration",
            description = "Adds a version to a plugin's changelog, with an empty migration and its down script.")
    static final class Make extends Subcommand {
        @Parameters(index = "0", paramLabel = "PLUGIN", description = "Its code, such as acme.shop.")
        private String code = "";

        @Parameters(index = "1", paramLabel = "NAME", description = "What it does, such as add_price.")
        private String name = "";

        @Override
        public void run() {
            PluginScaffold.addMigration(code, solstice.home().root().resolve("plugins"), name)
                    .forEach(file -> print("Wrote " + file));
        }
    }
}

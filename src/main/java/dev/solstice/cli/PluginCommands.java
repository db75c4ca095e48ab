package dev.solstice.cli;

import dev.solstice.config.Plugin;
import dev.solstice.plugin.PluginManager;
import dev.solstice.plugin.PluginScaffold;
import dev.solstice.plugin.PluginStatus;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code plugin:} commands. They work without starting any plugin, so they work when one is broken. */
final class PluginCommands {
    private PluginCommands() {}

    @Command(name = "plugin:list", description = "Lists the plugins with their versions and problems.")
    static final class ListPlugins extends Subcommand {
        @Override
        public void run() {
            try (Installation installation = solstice.open()) {
                installation
                        .plugins()
                        .survey(PluginManager.Mode.LOOK)
                        .forEach(status -> print("%-24s %s".formatted(status.code(), status.describe())));
            }
        }
    }

    @Command(
            name = "plugin:create",
            description = "Writes a Maven project for a new plugin, with a table, backend screens and a component.")
    static final class Create extends Subcommand {
        @Parameters(paramLabel = "VENDOR.NAME", description = "Such as Acme.Shop.")
        private String code = "";

        @Option(
                names = "--out",
                paramLabel = "DIR",
                description = "Where the vendor's folder goes. Default: the home's plugins/.")
        private @Nullable Path out;

        @Override
        public void run() {
            print("Created "
                    + PluginScaffold.create(
                            code, out == null ? solstice.home().root().resolve("plugins") : out)
                    + ". Run mvn package there, then restart the server.");
        }
    }

    /** A decision about one plugin, which running servers follow by restarting. */
    abstract static class Decision extends Subcommand {
        @Parameters(paramLabel = "PLUGIN", description = "Its code, such as acme.shop.")
        String code = "";

        abstract void decide(PluginManager plugins);

        @Override
        public void run() {
            try (Installation installation = solstice.open()) {
                decide(installation.plugins());
                installation.restarts().request();
                PluginStatus status = installation.plugins().require(code);
                print(status.code() + ": " + status.describe());
            }
        }
    }

    @Command(
            name = "plugin:enable",
            description = "Enables a plugin, or gives a broken one a new try. Running servers restart.")
    static final class Enable extends Decision {
        @Override
        void decide(PluginManager plugins) {
            plugins.setDisabled(code, false);
        }
    }

    @Command(name = "plugin:disable", description = "Disables a plugin, and keeps its data. Running servers restart.")
    static final class Disable extends Decision {
        @Override
        void decide(PluginManager plugins) {
            plugins.setDisabled(code, true);
        }
    }

    @Command(name = "plugin:hold", description = "Keeps a plugin at its version until migrate names it.")
    static final class Hold extends Subcommand {
        @Parameters(paramLabel = "PLUGIN", description = "Its code, such as acme.shop.")
        private String code = "";

        @Override
        public void run() {
            try (Installation installation = solstice.open()) {
                installation.plugins().setHeld(code, true);
                print(Plugin.codeOf(code) + ": "
                        + installation.plugins().require(code).describe());
            }
        }
    }
}

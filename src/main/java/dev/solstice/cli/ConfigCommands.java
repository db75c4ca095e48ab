package dev.solstice.cli;

import dev.solstice.config.ConfigFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands that change one value in a configuration file. */
final class ConfigCommands {
    private ConfigCommands() {}

    @Command(
            name = "config:set",
            description =
                    "Sets a value in config/application.yml, and keeps the comments. It takes effect at the next start.")
    static final class SetProperty extends Subcommand {
        @Parameters(index = "0", paramLabel = "KEY", description = "Such as solstice.debug.")
        private String key = "";

        @Parameters(
                index = "1",
                paramLabel = "VALUE",
                description = "If the file has $${VAR:default} there, this is the new default.")
        private String value = "";

        @Override
        public void run() {
            new ConfigFiles(solstice.home()).setProperty(key, value);
            print("Set " + key + " in config/application.yml.");
        }
    }

    @Command(
            name = "env:set",
            description = "Sets a variable in .env, and keeps the comments. It takes effect at the next start.")
    static final class SetVariable extends Subcommand {
        @Parameters(index = "0", paramLabel = "NAME", description = "Such as SOLSTICE_DEBUG.")
        private String name = "";

        @Parameters(index = "1", paramLabel = "VALUE", description = "Any text. It is quoted as needed.")
        private String value = "";

        @Override
        public void run() {
            new ConfigFiles(solstice.home()).setVariable(name, value);
            print("Set " + name + " in .env.");
        }
    }
}

package dev.solstice.cli;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.backup.Backup;
import dev.solstice.backup.Restore;
import dev.solstice.config.Home;
import dev.solstice.config.Refusal;
import dev.solstice.config.RestoreMarker;
import dev.solstice.config.SiteDatabase;
import dev.solstice.plugin.PluginManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.core.env.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that take a whole site out and bring it back. */
final class BackupCommands {
    private BackupCommands() {}

    @Command(
            name = "backup",
            description =
                    "Writes the themes, media, plugins, configuration and database to one archive. The site can be running.")
    static final class Write extends Subcommand {
        @Option(
                names = "--out",
                required = true,
                paramLabel = "FILE",
                description = "The ZIP file to make. It holds the site's secrets.")
        private Path out = Path.of("");

        @Override
        public void run() {
            Home home = solstice.home();
            new RestoreMarker(home).requireAbsent();
            if (!Files.isDirectory(home.root().resolve("storage"))) {
                throw new Refusal("There is no site in " + home.root() + ". Name its folder with --home.");
            }
            Environment settings = home.settings(Map.of());
            try (HikariDataSource database = SiteDatabase.open(home, settings, PluginManager::checkBundledTables)) {
                new Backup(home, settings, database, this::printError).write(out);
            }
            print("Wrote " + out + ".");
        }
    }

    @Command(
            name = "restore",
            description = "Brings a backup into an empty home, and into the database that this home's settings name.")
    static final class Read extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "An archive that backup wrote.")
        private Path file = Path.of("");

        @Option(
                names = "--force",
                description = "Replace the site that is there. It is kept in a folder replaced-DATE.")
        private boolean force;

        @Override
        public void run() {
            new Restore(solstice.home(), this::print).from(file, force);
            print("Restored " + file + ". Start the site with serve.");
        }
    }
}

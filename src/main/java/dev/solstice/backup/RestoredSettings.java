package dev.solstice.backup;

import dev.solstice.config.ConfigFiles;
import dev.solstice.config.Home;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.springframework.core.env.Environment;

/** Changes a backup's settings before they are moved into a home. */
final class RestoredSettings {
    private static final List<String> CONNECTION = List.of("url", "username", "password");

    private RestoredSettings() {}

    /** Makes the unpacked home name the target's database, in place of the one that the backup was made from. */
    static void useDatabaseOf(Home target, Home unpacked) throws IOException {
        Path targetFile = target.root().resolve(".env");
        Path file = Files.createDirectories(unpacked.root()).resolve(".env");
        if (Files.notExists(file) && Files.exists(targetFile)) {
            Files.copy(targetFile, file);
        }
        Environment wanted = target.settings(Map.of());
        Environment restored = unpacked.settings(Map.of());
        for (String part : CONNECTION) {
            String value = connection(target, wanted, part);
            if (!value.equals(connection(unpacked, restored, part))) {
                new ConfigFiles(unpacked).setVariable("SPRING_DATASOURCE_" + Texts.upper(part), value);
            }
        }
        if (Files.notExists(file)) {
            return;
        }
        Home.restrict(file, "rw-------");
        if (Files.exists(targetFile) && Files.mismatch(file, targetFile) < 0) {
            Files.delete(file);
        }
    }

    /** The home stands as a placeholder, so that it can still be moved. */
    private static String connection(Home home, Environment settings, String part) {
        String value = settings.getProperty("spring.datasource." + part, "");
        return part.equals("url") ? value.replace("file:" + home.root() + "/", "file:${solstice.home}/") : value;
    }
}

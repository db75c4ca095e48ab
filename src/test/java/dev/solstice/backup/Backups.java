package dev.solstice.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Commands;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Runs the backup commands, and fails the test unless they succeed. */
final class Backups {
    private Backups() {}

    static Path write(Path home, Path file) {
        assertThat(Commands.run(home, "backup", "--out", file.toString())).endsWith("Wrote " + file + ".\n");
        return file;
    }

    static Path restore(Path file, Path home, String... more) {
        assertThat(Commands.run(
                        home,
                        Stream.concat(Stream.of("restore", file.toString()), Stream.of(more))
                                .toArray(String[]::new)))
                .endsWith("Start the site with serve.\n");
        return home;
    }

    /** The lines of each table and file. */
    static Map<String, List<String>> contentOf(Path archive) throws IOException {
        Map<String, List<String>> content = new TreeMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                content.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                                .lines()
                                .sorted()
                                .toList());
            }
        }
        content.keySet().removeAll(Set.of("backup.json", "home/.env"));
        return content;
    }
}

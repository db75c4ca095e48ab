package dev.solstice.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {
    @TempDir
    Path root;

    /** A process that fills a staging folder, says so, and waits to be killed. */
    static final class Importer {
        public static void main(String[] arguments) throws IOException {
            try (StagingFolder staging = StagingFolder.in(Path.of(arguments[0]))) {
                Files.writeString(staging.path().resolve("page.htm"), "half");
                System.out.println(staging.path());
                System.in.readAllBytes();
            }
        }
    }

    @Test
    void aStagingFolderStaysWhileAnotherProcessUsesItAndGoesOnceThatIsKilled() throws Exception {
        Process importer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Importer.class.getName(),
                        root.toString())
                .start();
        try {
            Path staged = Path.of(importer.inputReader().readLine());
            Leftovers.removeBelow(root);
            assertThat(staged.resolve("page.htm")).hasContent("half");
        } finally {
            importer.toHandle().destroyForcibly();
            importer.waitFor();
        }
        assertThat(root).isNotEmptyDirectory();

        Leftovers.removeBelow(root);

        assertThat(root).isEmptyDirectory();
    }

    @Test
    void aNewStagingFolderRemovesAnAbandonedOneButNotOneInUse() throws IOException {
        Path abandoned = Files.createDirectories(root.resolve(".solstice-staging-1/pages"));

        try (StagingFolder first = StagingFolder.in(root);
                StagingFolder second = StagingFolder.in(root)) {
            assertThat(abandoned).doesNotExist();
            assertThat(first.path()).isDirectory();
            assertThat(second.path()).isDirectory();
        }

        assertThat(root).isEmptyDirectory();
    }

    @Test
    void aTemporaryFileGoesOnlyWhenNothingHasWrittenToItForLong() throws IOException {
        Path folder = Files.createDirectories(root.resolve("a/b"));
        Path inUse = Files.createFile(folder.resolve(".solstice-1.tmp"));
        aged(Files.createFile(folder.resolve(".solstice-2.tmp")));
        aged(Files.createDirectory(folder.resolve(".export8231290034")));
        Path ownersFile = aged(Files.createFile(folder.resolve(".notes.tmp")));
        Path unfinishedBatch = aged(Files.createDirectory(folder.resolve(".solstice-pending")));

        Leftovers.removeBelow(root);

        assertThat(Folder.list(folder)).containsExactlyInAnyOrder(inUse, ownersFile, unfinishedBatch);
    }

    private static Path aged(Path entry) throws IOException {
        return Files.setLastModifiedTime(entry, FileTime.from(Instant.now().minus(Duration.ofDays(1))));
    }
}

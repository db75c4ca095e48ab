package dev.solstice.benchmark;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** How long a start takes, beside that of an empty Spring Boot application. */
class StartBenchmark extends Bench {
    private static final int ROUNDS = 9;

    /** Both run from the same unpacked libraries, with a database that exists already. */
    @Test
    void start(@TempDir Path empty) throws IOException, InterruptedException {
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djarmode=tools",
                        "-jar",
                        JAR,
                        "extract",
                        "--destination",
                        empty + "/app")
                .start()
                .waitFor();
        Path classes = Files.createDirectories(empty.resolve("classes/empty"));
        FileSystemUtils.copyRecursively(Path.of("target/test-classes/empty"), classes);
        List<Long> ours = new ArrayList<>();
        List<Long> theirs = new ArrayList<>();
        try (Running server = Running.start(home, "/", "-jar", JAR, "serve")) {
            await().until(() -> Files.readString(home.resolve("log")).contains("Password:"));
        }
        startEmpty(empty).close();
        for (int round = 0; round < ROUNDS; round++) {
            try (Running server = Running.start(home, "/", SMALL_HEAP, "-jar", empty + "/app/solstice.jar", "serve")) {
                ours.add(server.startMillis());
            }
            try (Running server = startEmpty(empty)) {
                theirs.add(server.startMillis());
            }
        }
        print(
                "Start to first page | %,d ms, %.2f times an empty application's %,d ms",
                median(ours), percent(ours, theirs) / 100.0, median(theirs));
    }

    private static Running startEmpty(Path folder) throws IOException {
        return Running.start(
                folder,
                "/actuator/health",
                SMALL_HEAP,
                "-Dspring.datasource.url=jdbc:h2:file:./database",
                "-cp",
                "classes:app/lib/*",
                "empty.EmptyApplication");
    }
}

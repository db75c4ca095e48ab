package dev.solstice.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Client;
import dev.solstice.testing.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;

/** A Java process that serves a home, with the JVM's defaults but for its heap. */
record Running(Process process, String origin, long startMillis) implements AutoCloseable {
    /** Waits until the path answers. The arguments follow {@code java}, and the port comes from the environment. */
    static Running start(Path home, String path, String... arguments) throws IOException {
        int port = Load.freePort();
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString()),
                                Stream.of(arguments))
                        .toList())
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile());
        command.environment().putAll(Map.of("SERVER_PORT", "" + port, "SERVER_ADDRESS", "127.0.0.1"));
        Client client = new Client("http://127.0.0.1:" + port);
        long start = System.nanoTime();
        Process process = command.start();
        try {
            await().atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofMillis(25))
                    .ignoreExceptions()
                    .until(() -> !process.isAlive() || client.get(path).status() == 200);
        } catch (ConditionTimeoutException e) {
            process.destroyForcibly();
            throw e;
        }
        assertThat(process.isAlive()).as(Files.readString(home.resolve("log"))).isTrue();
        return new Running(
                process,
                "http://127.0.0.1:" + port,
                Duration.ofNanos(System.nanoTime() - start).toMillis());
    }

    Client client() {
        return new Client(origin);
    }

    /** After a full collection. */
    long heapMegabytes() throws IOException {
        Process histogram = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        "" + process.pid(),
                        "GC.class_histogram")
                .start();
        return Long.parseLong(Jar.find(
                        "Total +\\d+ +(\\d+)",
                        new String(histogram.getInputStream().readAllBytes(), UTF_8)))
                >> 20;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

package dev.solstice.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Client;
import dev.solstice.testing.Jar;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;
import org.springframework.boot.context.properties.bind.BindException;

/** A server's process. */
record Running(Process process, String origin, long startMillis) implements AutoCloseable {
    /** Waits until the path answers. The arguments follow {@code java}, which otherwise has its defaults, and the port comes from the environment. */
    static Running start(Path home, String path, String... arguments) throws IOException {
        int port = freePort();
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString()),
                                Stream.of(arguments))
                        .toList())
                .directory(home.toFile());
        command.environment().putAll(Map.of("SERVER_PORT", "" + port, "SERVER_ADDRESS", "127.0.0.1"));
        return launch(command, port, path);
    }

    /** Serves these bytes from a file, as its home page. */
    static Running nginx(Path folder, byte[] page) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.write(folder.resolve("index.html"), page);
        int port = freePort();
        Path configuration = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; pid nginx.pid; error_log stderr; worker_processes auto; events {}
                http { access_log off; sendfile on; server { listen 127.0.0.1:%d; root .; } }""".formatted(port));
        return launch(
                new ProcessBuilder("nginx", "-p", folder + "/", "-c", configuration.toString())
                        .directory(folder.toFile()),
                port,
                "/");
    }

    /** Below those that the system gives to clients, one of which could take it first. */
    private static int freePort() throws IOException {
        for (int tries = 1; ; tries++) {
            try (ServerSocket socket = new ServerSocket(
                    ThreadLocalRandom.current().nextInt(20_000, 30_000), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                if (tries == 100) {
                    throw taken;
                }
            }
        }
    }

    private static Running launch(ProcessBuilder command, int port, String path) throws IOException {
        Path log = command.directory().toPath().resolve("log");
        command.redirectErrorStream(true).redirectOutput(log.toFile());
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
        assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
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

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
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Requests a second from {@code wrk -t1 -c16}. Any reply but a 200 spoils the run. */
final class Load {
    private static final int SECONDS = Integer.getInteger("seconds", 10);

    private Load() {}

    /** The median of three runs, after twice as long to warm up. More options for wrk go before the address. */
    static long measure(String... arguments) throws IOException, InterruptedException {
        run(6 * SECONDS, arguments);
        return LongStream.of(run(SECONDS, arguments), run(SECONDS, arguments), run(SECONDS, arguments))
                .sorted()
                .toArray()[1];
    }

    static long run(int seconds, String... arguments) throws IOException, InterruptedException {
        Process wrk = new ProcessBuilder(
                        Stream.concat(Stream.of("wrk", "-t1", "-c16", "-d" + seconds + "s"), Stream.of(arguments))
                                .toList())
                .redirectErrorStream(true)
                .start();
        String report = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        assertThat(wrk.waitFor()).as(report).isZero();
        assertThat(report).doesNotContain("Non-2xx");
        return Long.parseLong(Jar.find("Requests/sec: +(\\d+)", report));
    }

    /** The rate at which nginx serves these bytes from a file. */
    static long ofNginx(Path folder, byte[] page) throws IOException, InterruptedException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.write(folder.resolve("index.html"), page);
        int port = freePort();
        Path configuration = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; pid nginx.pid; error_log stderr; worker_processes auto; events {}
                http { access_log off; sendfile on; server { listen 127.0.0.1:%d; root .; } }""".formatted(port));
        Process nginx = new ProcessBuilder("nginx", "-p", folder + "/", "-c", configuration.toString()).start();
        try {
            String origin = "http://127.0.0.1:" + port;
            await().ignoreExceptions()
                    .until(() -> new Client(origin).get("/index.html").status() == 200);
            return LongStream.of(
                            run(SECONDS, origin + "/index.html"),
                            run(SECONDS, origin + "/index.html"),
                            run(SECONDS, origin + "/index.html"))
                    .sorted()
                    .toArray()[1];
        } finally {
            nginx.destroy();
            nginx.waitFor();
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}

package dev.solstice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Jar;
import dev.solstice.testing.ThemeFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShutdownIT {
    @Test
    void aRequestThatHasBegunIsAnsweredAfterTheSignalToStop(@TempDir Path home) throws IOException {
        new ThemeFolder(home.resolve("themes/demo"), () -> {}).page("/", "Got {{ post('a') }}");
        try (Jar jar = Jar.quick(home, Map.of()).serve();
                Socket visitor = new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(jar.origin()).getPort())) {
            BufferedReader reply = new BufferedReader(new InputStreamReader(visitor.getInputStream(), UTF_8));
            visitor.getOutputStream()
                    .write(
                            "POST / HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: 5\r\n\r\n"
                                    .getBytes(UTF_8));
            assertThat(reply.readLine()).contains("100");

            ProcessHandle.of(jar.pid()).orElseThrow().destroy();
            await().untilAsserted(() -> assertThatThrownBy(
                    () -> jar.client().get("/actuator/health/readiness").ok()));
            visitor.getOutputStream().write("a=tea".getBytes(UTF_8));

            assertThat(reply.lines()).contains("HTTP/1.1 200 ", "Got tea");
        }
    }
}

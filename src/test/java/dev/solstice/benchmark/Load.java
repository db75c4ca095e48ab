package dev.solstice.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Jar;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Requests a second from {@code wrk -t1 -c16}. Any reply but a 200 spoils the run. */
final class Load {
    private static final int WARM_UP_SECONDS = 60;
    private static final int SECONDS = 5;
    private static final int ROUNDS = 7;

    private Load() {}

    /** More options for wrk go before the address. */
    static void warmUp(String... arguments) throws IOException, InterruptedException {
        run(WARM_UP_SECONDS, arguments);
    }

    static long rate(String... arguments) throws IOException, InterruptedException {
        return run(SECONDS, arguments);
    }

    /** The rates of each server's home page, round by round. */
    static Map<Running, List<Long>> inTurn(List<Running> servers) throws IOException, InterruptedException {
        Map<Running, List<Long>> rates = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Running server : servers) {
                rates.computeIfAbsent(server, first -> new ArrayList<>()).add(rate(server.origin() + "/"));
            }
        }
        return rates;
    }

    private static long run(int seconds, String... arguments) throws IOException, InterruptedException {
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
}

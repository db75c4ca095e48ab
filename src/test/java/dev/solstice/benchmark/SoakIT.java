package dev.solstice.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Api;
import dev.solstice.testing.Client;
import dev.solstice.testing.Jar;
import dev.solstice.testing.ThemeFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** 64 connections, edits without a pause and a page that never ends, in a small heap, for {@code -Dsoak} seconds. */
@EnabledIfSystemProperty(named = "soak", matches = "\\d+")
class SoakIT {
    private static final int SECONDS = Integer.getInteger("soak", 0);
    private static final int CONNECTIONS = 64;

    private final AtomicLong saved = new AtomicLong();
    private final LongAdder replies = new LongAdder();
    private volatile boolean over;

    @Test
    void noOtherReplyIsWrong(@TempDir Path home) throws Exception {
        new ThemeFolder(home.resolve("themes/demo"), () -> {})
                .partial("version", "0")
                .page("/edited", "{% partial 'version' %}")
                .page("/echo/:word", "{{ this.param.word }}{{ input('more') }}")
                .page("/endless", "==\nfunction onStart() { while (true) {} }", "");
        String token = new Jar(home, Map.of()).createToken();
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Running server = Running.start(
                home,
                "/edited",
                "-Xmx192m",
                "-XX:+ExitOnOutOfMemoryError",
                "-jar",
                Path.of("target/solstice.jar").toAbsolutePath().toString(),
                "serve")) {
            Api api = new Api(server.client(), token, "demo");
            Client visitors = server.client();
            List<Future<?>> work = new ArrayList<>();
            work.add(threads.submit(() -> repeat(() -> edit(api))));
            work.add(threads.submit(() -> repeat(() -> visitors.get("/endless").error())));
            IntStream.range(0, CONNECTIONS)
                    .forEach(connection -> work.add(threads.submit(() -> repeat(() -> visit(visitors)))));

            List<Long> heap = new ArrayList<>();
            for (int left = SECONDS; left > 0; left -= 60) {
                Thread.sleep(Math.min(left, 60) * 1000L);
                heap.add(server.heapMegabytes());
            }
            over = true;
            for (Future<?> each : work) {
                each.get();
            }

            assertThat(saved).hasPositiveValue();
            System.out.printf(
                    "| %d s: %,d replies, %,d saves | MB of heap in use after each minute: %s |%n",
                    SECONDS, replies.sum(), saved.get(), heap);
        } finally {
            threads.shutdownNow();
        }
    }

    private void repeat(Runnable step) {
        do {
            step.run();
        } while (!over);
    }

    private void edit(Api api) {
        api.save("partials/version.htm", "" + (saved.get() + 1)).ok();
        saved.incrementAndGet();
    }

    /** A page is never older than the last save that had returned, and never another visitor's. */
    private void visit(Client visitor) {
        long before = saved.get();
        assertThat(Long.parseLong(visitor.get("/edited").ok())).isBetween(before, saved.get() + 1);
        String word = "w" + ThreadLocalRandom.current().nextInt(1000);
        assertThat(visitor.get("/echo/" + word + "?more=" + before).ok()).isEqualTo(word + before);
        replies.add(2);
    }
}

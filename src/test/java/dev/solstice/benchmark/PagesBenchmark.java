package dev.solstice.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.Solstice;
import dev.solstice.account.Actor;
import dev.solstice.cli.Launcher;
import dev.solstice.config.Home;
import dev.solstice.testing.Api;
import dev.solstice.testing.Jar;
import dev.solstice.testing.Samples;
import dev.solstice.testing.ThemeFolder;
import dev.solstice.theme.WebsiteEditor;
import dev.solstice.theme.edit.ThemeInstaller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;

/** How many pages are served in a second. */
class PagesBenchmark extends Bench {

    @Test
    void requests(@TempDir Path files, @TempDir Path uncachedHome, @TempDir Path largeHome)
            throws IOException, InterruptedException {
        install(uncachedHome);
        ThemeFolder theme = install(largeHome);
        String page = theme.read("pages/home.htm");
        IntStream.range(0, 10_000)
                .forEach(n -> theme.file(
                        "pages/many/" + n / 100 + "/" + n + ".htm",
                        page.replace("url = \"/\"", "url = \"/many/" + n + "\"")));
        String token = new Jar(largeHome, Map.of()).createToken();
        try (Running cached = serve(home, SMALL_HEAP);
                Running uncached = serve(uncachedHome, SMALL_HEAP, UNCACHED);
                Running large = serve(largeHome, SMALL_HEAP, UNCACHED);
                Running nginx =
                        Running.nginx(files, cached.client().get("/").response().body())) {
            for (Running server : List.of(cached, uncached, large)) {
                Load.warmUp(server.origin() + "/");
            }
            Map<Running, List<Long>> rates = Load.inTurn(List.of(nginx, cached, uncached, large));
            print("nginx | %,d a second", median(rates.get(nginx)));
            print(
                    "Page cache on | %,d a second, %d%% of nginx",
                    median(rates.get(cached)), percent(rates.get(cached), rates.get(nginx)));
            print(
                    "Page cache off | %,d a second, %d%% of nginx; %d MB of heap in use",
                    median(rates.get(uncached)),
                    percent(rates.get(uncached), rates.get(nginx)),
                    uncached.heapMegabytes());
            print(
                    "10,000 pages, cache off | %,d a second, %d%% of the small theme; %d MB of heap in use",
                    median(rates.get(large)), percent(rates.get(large), rates.get(uncached)), large.heapMegabytes());
            long[] saves = LongStream.range(0, 21)
                    .map(n -> millisUntilVisible(new Api(large.client(), token, "demo"), "save " + n))
                    .sorted()
                    .toArray();
            print(
                    "10,000 pages, from a save's request to its page | median %d ms, slowest of 21 %d ms",
                    saves[10], saves[20]);
        }
    }

    private static long millisUntilVisible(Api api, String text) {
        String version = api.get("pages/many/0/7.htm").header("ETag");
        long start = System.nanoTime();
        api.put("pages/many/0/7.htm", "url = /many/7\n==\n" + text, "If-Match", version)
                .ok();
        assertThat(api.client().get("/many/7").ok()).isEqualTo(text);
        return Duration.ofNanos(System.nanoTime() - start).toMillis();
    }

    @Test
    void sites() throws IOException, InterruptedException {
        try (ConfigurableApplicationContext tool = Launcher.start(
                Solstice.class, new Home(home), WebApplicationType.NONE, Map.of("solstice.database-templates", true))) {
            for (int n = 0; n < 1000; n++) {
                tool.getBean(ThemeInstaller.class).create(Actor.CONSOLE, "child" + n, "demo");
                tool.getBean(WebsiteEditor.class)
                        .create(Actor.CONSOLE, Samples.site("site" + n, "", "/site" + n, "child" + n), null);
            }
        }
        Path rotation = Files.writeString(
                home.resolve("rotation.lua"),
                "request = function() return wrk.format(nil, '/site' .. math.random(0, 999)) end");
        try (Running server = serve(home, "-Xmx512m", UNCACHED, "-Dsolstice.database-templates=true")) {
            String[] target = {"-s", rotation.toString(), server.origin()};
            Load.warmUp(target);
            long rate = median(LongStream.of(Load.rate(target), Load.rate(target), Load.rate(target)));
            print(
                    "1,000 sites with database-only child themes, cache off | %,d a second; %d MB of heap in use",
                    rate, server.heapMegabytes());
        }
    }
}

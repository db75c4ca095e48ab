package dev.solstice.theme.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Api;
import dev.solstice.testing.Cable;
import dev.solstice.testing.Client;
import dev.solstice.testing.Databases;
import dev.solstice.testing.Jar;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that are killed, run out of disk, or lose their database. */
class BadDayIT {
    private static final String PADDING = "\n" + "padding ".repeat(20_000) + "end";

    /** Each takes a start of the jar, so the profile "endurance" has more than every build can. */
    private static final int KILLS = Integer.getInteger("kills", 3);

    @TempDir
    Path home;

    private static Map<String, Object> settings(Map<String, Object> database, boolean toDatabase) {
        Map<String, Object> settings = new HashMap<>(database);
        settings.putAll(
                Map.of("solstice.database-templates", toDatabase, "solstice.admin-password", TestSite.PASSWORD));
        return settings;
    }

    private static int number(Api api, String file) {
        Answer answer = api.get(file);
        return answer.status() == 404 ? 0 : Integer.parseInt(answer.ok().replace(PADDING, ""));
    }

    /** Does the step for each next number until the server is gone, and notes the last one that it acknowledged. */
    private static CompletableFuture<Void> untilKilled(AtomicInteger acknowledged, IntConsumer step, Executor threads) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        while (true) {
                            step.accept(acknowledged.get() + 1);
                            acknowledged.incrementAndGet();
                        }
                    } catch (UncheckedIOException killed) {
                        return;
                    }
                },
                threads);
    }

    private static void publish(Client admin, Api api, int number) {
        admin.submit("/backend/themes/demo/drafts/discard", Map.of());
        for (String file : List.of("partials/left.htm", "partials/right.htm")) {
            Map<String, String> draft = Map.of(
                    "file",
                    file,
                    "text",
                    number + PADDING,
                    "hash",
                    api.get(file).header("ETag").replace("\"", ""),
                    "intent",
                    "draft");
            assertThat(admin.submit("/backend/themes/demo/editor", draft).status())
                    .isEqualTo(303);
        }
        assertThat(admin.submit("/backend/themes/demo/drafts/publish", Map.of()).status())
                .isEqualTo(303);
    }

    @Execution(ExecutionMode.CONCURRENT)
    @ParameterizedTest
    @CsvSource({"POSTGRESQL, false", "H2, true"})
    void everyAcknowledgedSaveOutlivesAKillAndNothingIsHalfWritten(Databases database, boolean toDatabase)
            throws IOException, InterruptedException {
        Random moments = new Random(20261221);
        AtomicInteger saved = new AtomicInteger();
        AtomicInteger published = new AtomicInteger();
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Jar jar = Jar.quick(home, settings(database.fresh(), toDatabase))) {
            String token = jar.createToken();
            for (int round = 0; round <= KILLS; round++) {
                Api api = new Api(jar.serve().client(), token, "demo");
                assertThat(number(api, "partials/count.htm")).isBetween(saved.get(), saved.get() + 1);
                assertThat(number(api, "partials/left.htm"))
                        .isBetween(published.get(), published.get() + 1)
                        .isEqualTo(number(api, "partials/right.htm"));
                if (round == KILLS) {
                    break;
                }
                Client admin = jar.client();
                admin.signIn("admin", TestSite.PASSWORD);
                int before = published.get();
                CompletableFuture<Void> work = CompletableFuture.allOf(
                        untilKilled(
                                saved,
                                n -> assertThat(api.save("partials/count.htm", n + PADDING)
                                                .status())
                                        .isIn(200, 201),
                                threads),
                        untilKilled(published, n -> publish(admin, api, n), threads));
                await().until(() -> published.get() > before || work.isDone());
                Thread.sleep(moments.nextInt(500));
                jar.kill();
                work.join();
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aFullOrReadOnlyFolderGivesAClearErrorAndKeepsTheOldContent() throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                new ProcessBuilder("sh", "-c", "unshare -rm true").start().waitFor() == 0
                        || System.getenv("CI") != null,
                "this needs a mount of its own");
        Path themes = Files.createDirectories(home.resolve("themes"));
        try (Jar jar = Jar.quick(home, settings(Map.of(), false))) {
            jar.serve("unshare", "-rm", "sh", "-c", "mount -t tmpfs -o size=1m small themes && exec \"$@\"", "sh");
            Api api = new Api(jar.client(), jar.createToken(), "demo");
            api.save("partials/a.htm", "old");

            Answer full = api.save("partials/a.htm", "x".repeat(1_500_000));
            assertThat(full.status()).isEqualTo(507);
            assertThat(full.body()).contains("partials/a.htm could not be written: no space left on device");
            assertThat(api.get("partials/a.htm").ok()).isEqualTo("old");
            assertThat(api.save("partials/a.htm", "small").status()).isEqualTo(200);

            assertThat(new ProcessBuilder(
                                    "nsenter",
                                    "-t",
                                    "" + jar.pid(),
                                    "-U",
                                    "-m",
                                    "--preserve-credentials",
                                    "mount",
                                    "-o",
                                    "remount,ro",
                                    themes.toString())
                            .start()
                            .waitFor())
                    .isZero();
            assertThat(api.save("partials/a.htm", "new").body())
                    .contains("could not be written: read-only file system");
            assertThat(api.get("partials/a.htm").ok()).isEqualTo("small");
            assertThat(api.revisions("partials/a.htm").size()).isEqualTo(2);
        }
    }

    @Test
    void twoServersShareEditsTheActiveThemeAndSignIns(@TempDir Path otherHome)
            throws IOException, InterruptedException {
        Map<String, Object> shared = settings(Databases.POSTGRESQL.fresh(), true);
        try (Jar one = Jar.quick(home, shared).serve();
                Jar two = Jar.quick(otherHome, shared).serve()) {
            String token = one.createToken();
            List<Api> servers = List.of(new Api(one.client(), token, "demo"), new Api(two.client(), token, "demo"));

            servers.get(0).save("pages/news.htm", "url = /news\n==\n{{ this.theme.id }}");
            await().until(() -> two.client().get("/news").body().equals("demo"));
            servers.get(1)
                    .send("PUT", "/active-theme", "{\"theme\": \"demo-midnight\"}")
                    .ok();
            await().until(() -> one.client().get("/news").body().equals("demo-midnight"));

            String cookie = one.client()
                    .signIn("admin", TestSite.PASSWORD)
                    .header("Set-Cookie")
                    .split(";", 2)[0];
            assertThat(two.client().get("/backend/themes", "Cookie", cookie).ok())
                    .contains("Sign out");

            String version = servers.get(0).get("pages/news.htm").header("ETag");
            assertThat(IntStream.range(0, 20)
                            .mapToObj(n -> CompletableFuture.supplyAsync(
                                    () -> servers.get(n % 2)
                                            .put("pages/news.htm", "v" + n, "If-Match", version)
                                            .status(),
                                    task -> new Thread(task).start()))
                            .toList())
                    .map(CompletableFuture::join)
                    .containsOnly(200, 412)
                    .containsOnlyOnce(200);
        }
    }

    @Test
    void withoutItsDatabaseTheSiteIsServedAndSavesFailClearly() throws IOException, InterruptedException {
        String url = Databases.POSTGRESQL.fresh().get("spring.datasource.url").toString();
        String port = Jar.find(":(\\d+)/", url);
        try (Cable cable = new Cable(Integer.parseInt(port));
                Jar jar = Jar.quick(
                                home,
                                settings(
                                        Map.of(
                                                "spring.datasource.url",
                                                url.replace(":" + port + "/", ":" + cable.port() + "/")),
                                        true))
                        .serve()) {
            Api api = new Api(jar.client(), jar.createToken(), "demo");
            api.save("pages/news.htm", "url = /news\n==\n{% do this.session.put('a', 1) %}stored");
            api.save("assets/a.css", "a{}");
            Client admin = jar.client();
            admin.signIn("admin", TestSite.PASSWORD);

            cable.pull();

            assertThat(admin.get("/news").ok()).isEqualTo("stored");
            assertThat(jar.client().get("/themes/demo/assets/a.css").ok()).isEqualTo("a{}");
            assertThat(api.put("pages/news.htm", "lost", "If-Match", "*"))
                    .returns(503, Answer::status)
                    .extracting(Answer::body)
                    .asString()
                    .contains("nothing was saved");
            assertThat(admin.get("/backend/themes").body()).contains("nothing was saved");

            cable.plugIn();
            await().until(() ->
                    api.save("pages/news.htm", "url = /news\n==\nback").status() == 200);
            assertThat(admin.get("/news").ok()).isEqualTo("back");
        }
    }
}

package dev.solstice.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.errorprone.annotations.FormatMethod;
import dev.solstice.Solstice;
import dev.solstice.account.Actor;
import dev.solstice.cli.Launcher;
import dev.solstice.config.Home;
import dev.solstice.testing.Api;
import dev.solstice.testing.Client;
import dev.solstice.testing.Jar;
import dev.solstice.testing.Parsers;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.testing.ThemeFolder;
import dev.solstice.theme.WebsiteEditor;
import dev.solstice.theme.edit.ThemeInstaller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** Prints the figures of {@code docs/performance.md}. It is no test: only the profile "benchmark" runs it, and no figure fails it. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class Benchmark {
    private static final String JAR =
            Path.of("target/solstice.jar").toAbsolutePath().toString();
    private static final String SMALL_HEAP = "-Xmx192m";
    private static final String UNCACHED = "-Dsolstice.page-cache=false";

    @TempDir
    Path home;

    @BeforeEach
    void installTheme() throws IOException {
        FileSystemUtils.copyRecursively(
                Path.of("src/test/resources/benchmark/theme"), Files.createDirectories(home.resolve("themes/demo")));
    }

    @FormatMethod
    private static void print(String format, Object... values) {
        System.out.println("| " + format.formatted(values) + " |");
    }

    private Running serve(String... options) throws IOException {
        return Running.start(
                home,
                "/",
                Stream.concat(Stream.of(options), Stream.of("-jar", JAR, "serve"))
                        .toArray(String[]::new));
    }

    @Test
    void requests(@TempDir Path files) throws IOException, InterruptedException {
        long nginx;
        try (Running server = serve(SMALL_HEAP)) {
            nginx = Load.ofNginx(files, server.client().get("/").response().body());
            long cached = Load.measure(server.origin() + "/");
            print("nginx | %,d a second", nginx);
            print("Page cache on | %,d a second, %d%% of nginx", cached, 100 * cached / nginx);
        }
        long small;
        try (Running server = serve(SMALL_HEAP, UNCACHED)) {
            small = Load.measure(server.origin() + "/");
            print(
                    "Page cache off | %,d a second, %d%% of nginx; %d MB of heap in use",
                    small, 100 * small / nginx, server.heapMegabytes());
        }
        String page = Files.readString(home.resolve("themes/demo/pages/home.htm"));
        ThemeFolder theme = new ThemeFolder(home.resolve("themes/demo"), () -> {});
        IntStream.range(0, 10_000)
                .forEach(n -> theme.file(
                        "pages/many/" + n / 100 + "/" + n + ".htm",
                        page.replace("url = \"/\"", "url = \"/many/" + n + "\"")));
        String token = new Jar(home, Map.of()).createToken();
        try (Running server = serve(SMALL_HEAP, UNCACHED)) {
            long large = Load.measure(server.origin() + "/");
            print(
                    "10,000 pages, cache off | %,d a second, %d%% of the small theme; %d MB of heap in use",
                    large, 100 * large / small, server.heapMegabytes());
            long[] saves = LongStream.range(0, 21)
                    .map(n -> millisUntilVisible(new Api(server.client(), token, "demo"), "save " + n))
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
        try (Running server = serve("-Xmx512m", UNCACHED, "-Dsolstice.database-templates=true")) {
            long rate = Load.measure("-s", rotation.toString(), server.origin());
            print(
                    "1,000 sites with database-only child themes, cache off | %,d a second; %d MB of heap in use",
                    rate, server.heapMegabytes());
        }
    }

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
        for (int round = 0; round < 4; round++) {
            try (Running server = Running.start(home, "/", SMALL_HEAP, "-jar", empty + "/app/solstice.jar", "serve")) {
                ours.add(server.startMillis());
            }
            try (Running server = Running.start(
                    empty,
                    "/actuator/health",
                    SMALL_HEAP,
                    "-Dspring.datasource.url=jdbc:h2:file:./database",
                    "-cp",
                    "classes:app/lib/*",
                    "empty.EmptyApplication")) {
                theirs.add(server.startMillis());
            }
        }
        long solstice = ours.stream().skip(1).sorted().toList().get(1);
        long boot = theirs.stream().skip(1).sorted().toList().get(1);
        print(
                "Start to first page | %,d ms, %.2f times an empty application's %,d ms",
                solstice, (double) solstice / boot, boot);
    }

    /** With the page cache off, on H2. */
    @Test
    void posts() throws IOException {
        try (ConfigurableApplicationContext tool = Launcher.start(
                Solstice.class,
                new Home(home),
                WebApplicationType.NONE,
                Map.of("solstice.admin-password", TestSite.PASSWORD))) {
            Stream.of(
                            """
insert into solstice_blog_categories (version, name, slug, description, sort_order) select 0, 'Category ' || x, 'c' || x, '', x from system_range(1, 20)""",
                            """
insert into solstice_blog_posts (version, title, slug, published, published_at, author, author_name, created_at, updated_at)
select 0, 'Post ' || x, 'p' || x, true, moment, '', '', moment, moment
from (select x,  dateadd(minute, -x, current_timestamp) as moment from system_range(1, 100000))""",
                            "insert into solstice_blog_texts select id, '', repeat('Some words. ', 80), repeat('Some words. ', 80) from solstice_blog_posts",
                            "insert into solstice_blog_posts_categories select id, 1 + mod(id, 20) from solstice_blog_posts")
                    .forEach(statement ->
                            tool.getBean(JdbcClient.class).sql(statement).update());
        }
        new ThemeFolder(home.resolve("themes/demo"), () -> {})
                .page("/list/:slug?", "[blogPosts]\ncategoryFilter = \"{{ :slug }}\"", "{% component 'blogPosts' %}")
                .page("/post/:slug", "[blogPost]", "{% component 'blogPost' %}{{ blogPost.nextPost.title }}");
        try (Running server = serve(SMALL_HEAP, UNCACHED)) {
            Client admin = server.client();
            admin.signIn("admin", TestSite.PASSWORD);
            AtomicInteger saves = new AtomicInteger();
            String list = "/backend/records/solstice.blog.posts";
            for (String path : List.of(
                    "/list",
                    "/list/c7",
                    "/post/p50000",
                    list,
                    list + "?page=2000",
                    list + "?sort=title",
                    list + "?search=777",
                    list + "?by%5Bcategories%5D=7")) {
                print(
                        "100,000 posts, %s | %d ms, and %d ms just after a save",
                        path,
                        median(() -> {}, () -> admin.get(path).ok()),
                        median(
                                () -> admin.submit(
                                        list + "/bulk/" + (saves.incrementAndGet() % 2 == 0 ? "publish" : "unpublish"),
                                        Map.of("id", "99999")),
                                () -> admin.get(path).ok()));
            }
        }
    }

    /** In milliseconds, of nine tries. */
    private static long median(Runnable before, Runnable timed) {
        return LongStream.range(0, 9)
                .map(round -> {
                    before.run();
                    long start = System.nanoTime();
                    timed.run();
                    return Duration.ofNanos(System.nanoTime() - start).toMillis();
                })
                .sorted()
                .toArray()[4];
    }

    /** A parser whose time is linear takes about eight times as long for eight times the text. */
    @Test
    void parsers() {
        for (Parsers parser : Parsers.values()) {
            Map<String, IntFunction<String>> floods = parser.floods();
            Map<String, Long> times = new HashMap<>();
            floods.forEach((name, flood) -> times.put(name, micros(parser, flood.apply(50_000), 1)));
            String slowest = Collections.max(times.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            long large = micros(parser, floods.get(slowest).apply(400_000), 3);
            print(
                    "%s, the slowest of %d floods | %d ms for 400 KB, %.1f times as long as for 50 KB",
                    slowest,
                    floods.size(),
                    large / 1000,
                    (double) large / micros(parser, floods.get(slowest).apply(50_000), 3));
        }
    }

    /** The best of some tries. */
    private static long micros(Parsers parser, String text, int tries) {
        return LongStream.range(0, tries)
                .map(round -> {
                    long start = System.nanoTime();
                    parser.read(text);
                    return (System.nanoTime() - start) / 1000;
                })
                .min()
                .orElseThrow();
    }

    /** Whole requests, with the page cache off. Each entry has 100 words from a vocabulary of 20,000, the common ones oftener. */
    @Test
    void search() throws IOException {
        Random random = new Random(21);
        List<String> vocabulary = Stream.generate(() -> random.ints(4 + random.nextInt(6), 'a', 'z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .limit(20_000)
                .toList();
        IntFunction<String> words = count -> Stream.generate(
                        () -> vocabulary.get((int) Math.pow(vocabulary.size(), random.nextDouble()) - 1))
                .limit(count)
                .collect(Collectors.joining(" "));
        ThemeFolder theme = new ThemeFolder(home.resolve("themes/demo"), () -> {})
                .file("theme.yaml", "name: Notes\ncollections: {notes: {fields: {title: {}, text: {}}}}")
                .page(
                        "/note/:slug",
                        "[collectionEntry]\ncollection = notes",
                        "<h1>{{ entry.title }}</h1><p>{{ entry.text }}</p>")
                .page("/search", "[search]", "{% component 'search' %}");
        IntStream.range(0, 10_000)
                .forEach(n -> theme.file(
                        "content/collections/notes/" + n + ".yaml",
                        "title: " + words.apply(3) + "\ntext: " + words.apply(100)));
        try (Running server = serve(SMALL_HEAP, UNCACHED)) {
            Client visitor = server.client();
            long start = System.nanoTime();
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> visitor.get("/sitemap.xml").status() == 200);
            long indexing = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            long[] micros = LongStream.range(0, 3000)
                    .map(n -> {
                        String query = words.apply(1 + (int) n % 3).replace(' ', '+') + (n % 5 == 0 ? "q" : "");
                        long asked = System.nanoTime();
                        visitor.get("/search?q=" + query).ok();
                        return (System.nanoTime() - asked) / 1000;
                    })
                    .toArray();
            // The first two thousand warm the server up.
            Arrays.sort(micros, 2000, 3000);
            assertThat(visitor.get("/search?q=" + vocabulary.get(0)).ok()).contains("<mark>");
            print(
                    "Search in 10,000 entries | median %.1f ms, 95th percentile %.1f ms; indexed in %d s; %d MB of heap in use",
                    micros[2500] / 1000.0, micros[2950] / 1000.0, indexing, server.heapMegabytes());
        }
    }
}

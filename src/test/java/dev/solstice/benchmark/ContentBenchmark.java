package dev.solstice.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.Solstice;
import dev.solstice.cli.Launcher;
import dev.solstice.config.Home;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** How long single requests take on a site with much content. */
class ContentBenchmark extends Bench {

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
        try (Running server = serve(home, SMALL_HEAP, UNCACHED)) {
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
                        millis(() -> {}, () -> admin.get(path).ok()),
                        millis(
                                () -> admin.submit(
                                        list + "/bulk/" + (saves.incrementAndGet() % 2 == 0 ? "publish" : "unpublish"),
                                        Map.of("id", "99999")),
                                () -> admin.get(path).ok()));
            }
        }
    }

    /** The median of nine tries. */
    private static long millis(Runnable before, Runnable timed) {
        return median(LongStream.range(0, 9).map(round -> {
            before.run();
            long start = System.nanoTime();
            timed.run();
            return Duration.ofNanos(System.nanoTime() - start).toMillis();
        }));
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
        try (Running server = serve(home, SMALL_HEAP, UNCACHED)) {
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

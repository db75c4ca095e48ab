package dev.solstice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, alone in an empty folder, as a new user runs it. */
class JarIT {
    @TempDir
    static Path home;

    @TempDir
    static Path logs;

    private static Process server;
    private static String greeting;
    private static String origin;

    private record Result(int exit, String out, String err) {}

    @BeforeAll
    static void serve() throws IOException {
        Files.copy(Path.of("target/solstice.jar"), home.resolve("solstice.jar"));
        Path log = logs.resolve("serve");
        server = command("serve", "--port", "0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        greeting = await().atMost(Duration.ofMinutes(2))
                .until(() -> Files.readString(log), text -> text.contains("user:passwd") || !server.isAlive());
        origin = find("Site: +(\\S+)/", greeting);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroy();
        assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
    }

    private static ProcessBuilder command(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(Stream.concat(
                                Stream.of(java, "-XX:TieredStopAtLevel=1", "-jar", "solstice.jar"),
                                Stream.of(arguments))
                        .toList())
                .directory(home.toFile());
    }

    private static Result run(String... arguments) throws IOException, InterruptedException {
        Path out = logs.resolve("out");
        Path err = logs.resolve("err");
        int exit = command(arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Result(exit, Files.readString(out), Files.readString(err));
    }

    private static String find(String regex, String text) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return matcher.group(1);
    }

    @Test
    void everyLinkOfTheDemoThemeWorksAndStaysOnTheSite() {
        Client visitor = new Client(origin);
        List<String> found = new ArrayList<>(List.of(origin + "/"));
        for (int next = 0; next < found.size(); next++) {
            assertThat(found.get(next)).startsWith(origin);
            Jsoup.parse(visitor.get(found.get(next)).ok(), origin).select("[href], [src]").stream()
                    .map(element -> element.absUrl(element.hasAttr("src") ? "src" : "href")
                            .replaceFirst("#.*", ""))
                    .filter(url -> !url.contains("/backend") && !found.contains(url))
                    .forEachOrdered(found::add);
        }

        assertThat(found).contains(origin + "/guide/child-themes");
    }

    @Test
    void thePrintedPasswordSignsIn() {
        Client admin = new Client(origin);
        admin.signIn("admin", find("Password: (\\S+)", greeting));

        assertThat(greeting).contains("Backend:  " + origin + "/backend");
        assertThat(admin.get("/backend/themes").ok()).contains("demo-midnight");
        assertThat(admin.get("/backend/themes/demo/preview").header("Content-Type"))
                .isEqualTo("image/png");
    }

    @Test
    void themeCommandsReachTheRunningServer() throws IOException, InterruptedException {
        assertThat(run("theme:create", "mine", "--parent", "demo-midnight").exit())
                .isZero();
        assertThat(run("theme:use", "mine").out()).contains("now mine");

        await().until(() -> new Client(origin).get("/").body().contains("/themes/demo-midnight/"));
        assertThat(run("theme:list").out()).containsPattern("\\* mine +Mine \\(child of demo-midnight\\)");
    }

    @Test
    void userCommandsReachTheRunningServer() throws IOException, InterruptedException {
        assertThat(run("user:create", "editor", "--role", "publisher", "--password", "first password")
                        .exit())
                .isZero();
        String password = find("Password: (\\S+)", run("user:passwd", "editor").out());

        assertThat(new Client(origin).signIn("editor", "first password").header("Location"))
                .endsWith("?failed");
        assertThat(new Client(origin).signIn("editor", password).header("Location"))
                .endsWith("/backend");
    }

    @Test
    void aMistakeGetsOneSentenceAndAFailingExit() throws IOException, InterruptedException {
        String port = find(":(\\d+)$", origin);

        assertThat(run("theme:use", "dmeo"))
                .isEqualTo(new Result(1, "", "There is no theme \"dmeo\". Did you mean \"demo\"?\n"));
        assertThat(run("serve", "--port", port))
                .isEqualTo(new Result(1, "", "Port " + port + " is already in use. Choose another with --port.\n"));
    }
}

package dev.solstice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Api;
import dev.solstice.testing.Client;
import dev.solstice.testing.Jar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar in an empty folder, as a new user runs it. */
class JarIT {
    @TempDir
    static Path home;

    private static Jar server;

    /** For commands. */
    private static Jar jar;

    private static String origin;

    @BeforeAll
    static void serve() throws IOException {
        server = new Jar(home, Map.of()).serve();
        jar = Jar.quick(home, Map.of());
        origin = server.origin();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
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
        admin.signIn("admin", Jar.find("Password: (\\S+)", server.greeting()));

        assertThat(server.greeting()).contains("Backend:  " + origin + "/backend");
        assertThat(admin.get("/backend/themes").ok()).contains("demo-midnight");
        assertThat(admin.get("/backend/themes/demo/image").header("Content-Type"))
                .isEqualTo("image/png");
    }

    @Test
    void themeCommandsReachTheRunningServer() throws IOException, InterruptedException {
        assertThat(jar.run("theme:create", "mine", "--parent", "demo-midnight").exit())
                .isZero();
        assertThat(jar.run("theme:use", "mine").out()).contains("now mine");

        await().until(() -> new Client(origin).get("/").body().contains("/themes/demo-midnight/"));
        assertThat(jar.run("theme:list").out()).containsPattern("\\* mine +Mine \\(child of demo-midnight\\)");
    }

    @Test
    void userCommandsReachTheRunningServer() throws IOException, InterruptedException {
        assertThat(jar.run("user:create", "editor", "--role", "publisher", "--password", "first password")
                        .exit())
                .isZero();
        String password =
                Jar.find("Password: (\\S+)", jar.run("user:passwd", "editor").out());

        assertThat(new Client(origin).signIn("editor", "first password").header("Location"))
                .endsWith("?failed");
        assertThat(new Client(origin).signIn("editor", password).header("Location"))
                .endsWith("/backend");
    }

    @Test
    void aMistakeGetsOneSentenceAndAFailingExit() throws IOException, InterruptedException {
        String port = Jar.find(":(\\d+)$", origin);

        assertThat(jar.run("theme:use", "dmeo"))
                .isEqualTo(new Jar.Result(1, "", "There is no theme \"dmeo\". Did you mean \"demo\"?\n"));
        assertThat(jar.run("serve", "--port", port))
                .isEqualTo(new Jar.Result(1, "", "Port " + port + " is already in use. Choose another with --port.\n"));
    }

    @Test
    void tokenAndSyncCommandsReachTheRunningServer() throws IOException, InterruptedException {
        String token = jar.createToken();
        Api api = new Api(server.client(), token, "demo");
        assertThat(jar.run("theme:sync", "demo", "--target", "database", "--paths", "pages/404.htm,theme.yaml")
                        .out())
                .isEqualTo("written   pages/404.htm\nwritten   theme.yaml\n2 changed, 0 unchanged.\n");
        assertThat(api.revisions("theme.yaml").first()).asString().contains("author=console");

        String id = Jar.find("_(\\w+)_", token);
        assertThat(jar.run("token:list").out()).containsPattern(id + " +admin");
        jar.run("token:revoke", id);

        assertThat(api.get("theme.yaml").status()).isEqualTo(401);
    }

    @Test
    void aThemeIsExportedInstalledAndRemoved() throws IOException, InterruptedException {
        assertThat(jar.run("theme:export", "demo-midnight", "--out", "dusk.zip").out())
                .isEqualTo("Wrote dusk.zip.\n");
        assertThat(jar.run("theme:install", "dusk.zip").out()).startsWith("Installed dusk.");
        Api api = new Api(server.client(), jar.createToken(), "dusk");
        assertThat(api.get("theme.yaml").ok()).contains("Midnight");

        assertThat(jar.run("theme:remove", "dusk").out()).contains("theme:install storage/removed-themes/dusk-");
        assertThat(api.get("theme.yaml").status()).isEqualTo(404);
    }

    @Test
    void theSiteIsExportedWhileTheServerRuns() throws IOException, InterruptedException {
        Jar.Result result = jar.run("site:export", "--out", "public", "--base-url", "https://example.org");

        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(result.out())
                .contains("needs a server: /guide/components", "Wrote ")
                .doesNotContain("broken link");
    }

    @Test
    void aSiteIsNotRestoredUnderItsRunningServer() throws IOException, InterruptedException {
        assertThat(jar.run("backup", "--out", "site.zip")).isEqualTo(new Jar.Result(0, "Wrote site.zip.\n", ""));
        assertThat(jar.run("restore", "site.zip", "--force").err()).contains("A server is running");
    }
}

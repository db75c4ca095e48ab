package dev.solstice.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.ApiTokens;
import dev.solstice.account.Permission;
import dev.solstice.account.Roles;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.model.DataClock;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/**
 * A running site for one test, with an empty active theme named "site". Tests that ask for the same settings share a
 * server, and each starts without the themes of the one before.
 */
public final class TestSite implements BeforeEachCallback {
    public static final String PASSWORD = "a long winter night";

    private static final Map<String, Map<String, Object>> DATABASES = new HashMap<>();

    private final Map<String, Object> settings;
    private Server server;
    private Client visitor;
    private boolean changed;

    private TestSite(Map<String, Object> settings) {
        this.settings = settings;
    }

    public static TestSite with(Map<String, Object> settings) {
        return new TestSite(settings);
    }

    /** On a database of that kind, with five revisions kept of each file. */
    public static TestSite on(Databases database, boolean databaseTemplates) {
        Map<String, Object> settings = new HashMap<>(
                DATABASES.computeIfAbsent(database.name() + databaseTemplates, unused -> database.fresh()));
        settings.putAll(Map.of("solstice.database-templates", databaseTemplates, "solstice.revisions-per-file", 5));
        return new TestSite(settings);
    }

    /** With the plugins {@code example.shop} and {@code example.stars}. */
    public static TestSite withExamples(Databases database) {
        Map<String, Object> settings =
                new HashMap<>(DATABASES.computeIfAbsent(database + " examples", unused -> database.fresh()));
        settings.putAll(Map.of(
                Server.WITH_EXAMPLES,
                true,
                "solstice.debug",
                true,
                "SHOP_KEY",
                "abc",
                "solstice.revisions-per-file",
                3));
        return new TestSite(settings);
    }

    /** Error pages say what went wrong. */
    public static TestSite debugging() {
        return new TestSite(Map.of("solstice.debug", true));
    }

    /** As visitors meet it, with a second theme folder, a fallback theme, and limits that are quick to reach. */
    public static TestSite production() {
        return new TestSite(Map.of(
                "solstice.theme-paths",
                "themes,shared",
                "solstice.fallback-theme",
                "spare",
                "solstice.limits.upload",
                "1MB",
                "solstice.limits.archive-size",
                "2MB",
                "solstice.limits.archive-entries",
                50));
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        server = context.getRoot()
                .getStore(ExtensionContext.Namespace.create(TestSite.class))
                .computeIfAbsent(settings, Server::start, Server.class);
        for (String folder : List.of("themes", "shared", "storage/app")) {
            FileSystemUtils.deleteRecursively(home().resolve(folder));
        }
        JdbcClient jdbc = bean(JdbcClient.class);
        Arrays.stream(Incident.Kind.values())
                .forEach(kind -> bean(SiteLog.class).clear(Actor.CONSOLE, kind));
        bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            jdbc.sql("update solstice_blog_categories set parent_id = null").update();
            if (settings.containsKey(Server.WITH_EXAMPLES)) {
                jdbc.sql("update shop_aisles set parent_id = null").update();
                Stream.of("shop_offers", "shop_product_aisles", "shop_products", "shop_aisles", "shop_banners")
                        .forEach(table -> jdbc.sql("delete from " + table).update());
            }
            bean(DataClock.class).advance();
            List.of(
                            "theme_files",
                            "theme_revisions",
                            "theme_drafts",
                            "stored_settings",
                            "solstice_blog_posts",
                            "solstice_blog_categories",
                            "record_revisions",
                            "record_extras",
                            "record_files",
                            "scheduled_tasks",
                            "users where login <> 'admin'",
                            "roles")
                    .forEach(rows -> jdbc.sql("delete from " + rows).update());
            jdbc.sql("update theme_clock set tick = tick + 1").update();
        });
        visitor = newVisitor();
        theme().file("theme.yaml", "name: Site\n");
        activate("site");
    }

    public ThemeFolder theme() {
        return theme("site");
    }

    public ThemeFolder theme(String name) {
        return folder("themes/" + name);
    }

    /** Any folder under the home. What is written through it is seen by the next request, without waiting. */
    public ThemeFolder folder(String path) {
        return new ThemeFolder(home().resolve(path), () -> changed = true);
    }

    public void activate(String name) {
        bean(ActiveTheme.class).activate(Actor.CONSOLE, name);
    }

    public Snapshot snapshot(String name) {
        return bean(Themes.class).require(name);
    }

    public Client visitor() {
        if (changed) {
            changed = false;
            ActiveTheme active = bean(ActiveTheme.class);
            Optional<Snapshot> latest = bean(Themes.class).reload(active.wanted());
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> active.snapshot().equals(latest));
        }
        return visitor;
    }

    public Client newVisitor() {
        return new Client(origin());
    }

    public Api api() {
        return new Api(newVisitor(), bean(ApiTokens.class).create("admin", ""), "site");
    }

    public Client administrator() {
        Client client = newVisitor();
        assertThat(client.signIn("admin", PASSWORD).header("Location")).endsWith("/backend");
        return client;
    }

    /** A new user with a role of their own, signed in. */
    public Client userWith(String login, Permission... permissions) {
        bean(Accounts.class)
                .create(login, PASSWORD, bean(Roles.class).create(Actor.CONSOLE, login, Permission.codes(permissions)));
        Client client = newVisitor();
        client.signIn(login, PASSWORD);
        return client;
    }

    public Answer get(String path, String... headers) {
        return visitor().get(path, headers);
    }

    /** What the markup gives as the home page, with the server's own address left out. */
    public String render(String markup) {
        theme().page("/", markup);
        return get("/").ok().replace(origin(), "");
    }

    public String origin() {
        return server.origin();
    }

    public Path home() {
        return server.home();
    }

    public <T> T bean(Class<T> type) {
        return server.context().getBean(type);
    }

    public <T> Collection<T> beans(Class<T> type) {
        return server.context().getBeansOfType(type).values();
    }
}

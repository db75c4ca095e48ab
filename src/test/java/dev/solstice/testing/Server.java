package dev.solstice.testing;

import dev.solstice.Solstice;
import dev.solstice.cli.Launcher;
import dev.solstice.config.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

/** Solstice on a free port, with a temporary home of its own. */
public record Server(Path home, ConfigurableApplicationContext context) implements AutoCloseable {
    /** The setting that asks for the example plugins. */
    static final String WITH_EXAMPLES = "test.examples";

    static Server start(Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(settings);
        all.put("server.port", 0);
        all.put("solstice.admin-password", TestSite.PASSWORD);
        try {
            Path home = Files.createTempDirectory("solstice");
            if (settings.containsKey(WITH_EXAMPLES)) {
                installExamples(home);
            }
            return new Server(home, Launcher.start(Solstice.class, new Home(home), WebApplicationType.SERVLET, all));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In a home that has a site already. */
    public static Server in(Path home) {
        return new Server(
                home,
                Launcher.start(Solstice.class, new Home(home), WebApplicationType.SERVLET, Map.of("server.port", 0)));
    }

    public Client client() {
        return new Client(origin());
    }

    /** Their classes are on the class path already, so the jar is an empty one. */
    private static void installExamples(Path home) throws IOException {
        FileSystemUtils.copyRecursively(
                Path.of("src/test/resources/example"), Files.createDirectories(home.resolve("plugins/example")));
        new JarOutputStream(Files.newOutputStream(home.resolve("plugins/example/shop/shop.jar")), new Manifest())
                .close();
    }

    String origin() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port")
                + context.getEnvironment().getProperty("server.servlet.context-path", "");
    }

    @Override
    public void close() throws IOException {
        context.close();
        FileSystemUtils.deleteRecursively(home);
    }
}

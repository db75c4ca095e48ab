package dev.solstice.config;

import static java.util.Objects.requireNonNull;

import dev.solstice.storage.Folder;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The folder that holds a site: its themes, configuration and storage. */
public record Home(Path root) {
    /** The folder of themes, unless {@code solstice.theme-paths} names others. */
    public static final String THEMES = "themes";

    static final String CONFIGURATION = "config/application.yml";

    public Home {
        root = root.toAbsolutePath().normalize();
    }

    /** Makes what a new home lacks. */
    public void setUp() {
        new RestoreMarker(this).requireAbsent();
        try {
            prepare();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** What an application starts with. It reads {@code config/application.yml} by itself. */
    public ConfigurableEnvironment environment(Map<String, Object> overrides) {
        try {
            return variables(overrides);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** Every setting, for what runs without the application. */
    public Environment settings(Map<String, Object> overrides) {
        // Spring sets the log up as an application starts. Until then, libraries would print all that they do.
        LoggingSystem.get(Home.class.getClassLoader()).beforeInitialize();
        ConfigurableEnvironment environment = environment(overrides);
        ConfigurationPropertySources.attach(environment);
        ConfigDataEnvironmentPostProcessor.applyTo(environment);
        return environment;
    }

    private Refusal unusable(IOException cause) {
        return new Refusal("The home " + root + " cannot be used: " + IoErrors.describe(cause) + ".", cause);
    }

    /** A new home gets a starter configuration, and the demo themes if it has no theme yet. */
    void prepare() throws IOException {
        makeStorage();
        if (Files.exists(root.resolve(CONFIGURATION))) {
            return;
        }
        Map<RelativePath, byte[]> starter = BundledFiles.under("starter");
        boolean hasThemes = Folder.list(root.resolve(THEMES)).stream().anyMatch(Files::isDirectory);
        Folder home = Folder.at(root);
        for (Map.Entry<RelativePath, byte[]> file : starter.entrySet()) {
            if (file.getKey().isIn(THEMES) && !hasThemes) {
                home.write(file.getKey(), file.getValue());
            }
        }
        // Last, because it marks the home as set up.
        home.write(new RelativePath(CONFIGURATION), requireNonNull(starter.get(new RelativePath(CONFIGURATION))));
    }

    /** The storage holds password hashes, and the key with which commands reach a running server's database. */
    public void makeStorage() throws IOException {
        if (root.toString().contains(";")) {
            throw new IOException("the database cannot be kept under a path with a semicolon in it");
        }
        Path storage = root.resolve("storage");
        if (!Files.isDirectory(storage)) {
            restrict(Files.createDirectories(storage), "rwx------");
        }
        if (!Files.isWritable(storage)) {
            throw new AccessDeniedException(storage.toString());
        }
    }

    /** Gives a file permissions such as {@code rw-------}, where the system has them. */
    public static void restrict(Path file, String permissions) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        }
    }

    /** Settings by precedence: the overrides, the real environment, {@code .env}, then {@code config/application.yml}. */
    private ConfigurableEnvironment variables(Map<String, Object> overrides) throws IOException {
        Map<String, Object> fixed = new HashMap<>(overrides);
        fixed.put("solstice.home", root.toString());
        fixed.put(
                "spring.config.location",
                List.of("classpath:/application.yml", "optional:file:" + root.resolve(CONFIGURATION)));
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("command", fixed));
        Path dotEnv = root.resolve(".env");
        if (Files.isRegularFile(dotEnv)) {
            Map<String, Object> variables =
                    new HashMap<>(DotEnv.parse(SourceText.of(Files.readAllBytes(dotEnv)), System.getenv()));
            // Spring maps NAMES_LIKE_THIS to properties only for a source whose name ends this way.
            String name = "dotenv-" + StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
            environment.getPropertySources().addLast(new SystemEnvironmentPropertySource(name, variables));
        }
        return environment;
    }
}

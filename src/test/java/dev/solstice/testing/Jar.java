package dev.solstice.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.value.Texts;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.function.SingletonSupplier;

/** The built jar in a process of its own, with its settings in the environment. */
public final class Jar implements AutoCloseable {
    public record Result(int exit, String out, String err) {}

    private static final String FILE =
            Path.of("target/solstice.jar").toAbsolutePath().toString();
    private static final Supplier<List<String>> UNPACKED =
            SingletonSupplier.of(() -> Assertions.assertDoesNotThrow(Jar::unpack));

    /** The exit status after SIGTERM. */
    private static final int TERMINATED = 143;

    private final List<String> launch;
    private final Path home;
    private final Map<String, Object> settings;
    private Process server;
    private Path log;
    private String greeting;

    public Jar(Path home, Map<String, Object> settings) {
        this(List.of("-jar", FILE), home, settings);
    }

    /** The same classes, unpacked and archived so that they start in half the time. */
    public static Jar quick(Path home, Map<String, Object> settings) {
        return new Jar(UNPACKED.get(), home, settings);
    }

    /** Once for each build, whichever of the tests' processes comes first. */
    private static List<String> unpack() throws IOException, InterruptedException {
        Path folder = Path.of("target/unpacked").toAbsolutePath();
        Path archive = folder.resolve("classes.jsa");
        String jar = folder.resolve("app/solstice.jar").toString();
        try (FileChannel turn = FileChannel.open(
                Path.of("target/unpacked.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (archive.toFile().lastModified() < new File(FILE).lastModified()) {
                unpackInto(folder, jar, archive);
            }
        }
        return List.of("-XX:SharedArchiveFile=" + archive, "-jar", jar);
    }

    private static void unpackInto(Path folder, String jar, Path archive) throws IOException, InterruptedException {
        FileSystemUtils.deleteRecursively(folder);
        Path home = Files.createDirectories(folder.resolve("home"));
        assertThat(new Jar(List.of("-Djarmode=tools", "-jar", FILE), home, Map.of())
                        .run("extract", "--destination", folder.resolve("app").toString())
                        .exit())
                .isZero();
        try (Jar training =
                new Jar(List.of("-XX:ArchiveClassesAtExit=" + archive, "-jar", jar), home, Map.of()).serve()) {
            training.client().signIn("admin", "wrong");
        }
    }

    private Jar(List<String> launch, Path home, Map<String, Object> settings) {
        this.launch = launch;
        this.home = home;
        this.settings = settings;
    }

    /** The {@code wrapper} is a command that runs the rest of its arguments. */
    public Jar serve(String... wrapper) throws IOException {
        log = Files.createTempFile(home, ".serve", ".log");
        ProcessBuilder command = command("serve", "--port", "0");
        command.command().addAll(0, List.of(wrapper));
        server = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        greeting = await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> Files.readString(log),
                        text -> text.matches("(?s).*Backend:.*\n\n.*") || !server.isAlive());
        assertThat(server.isAlive()).as(greeting).isTrue();
        return this;
    }

    public Result run(String... arguments) throws IOException, InterruptedException {
        return run(command(arguments));
    }

    /** The {@code wrapper} is a command that runs the rest of its arguments, and adds the jar's own. */
    public Result runThrough(String... wrapper) throws IOException, InterruptedException {
        ProcessBuilder command = command();
        command.command().addAll(0, List.of(wrapper));
        return run(command);
    }

    private Result run(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = home.resolve(".out");
        Path err = home.resolve(".err");
        int exit = command.redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Result(exit, Files.readString(out), Files.readString(err));
    }

    public String createToken() throws IOException, InterruptedException {
        return find("(\\S+)\\s*$", run("token:create", "admin").out());
    }

    public String greeting() {
        return greeting;
    }

    public String origin() {
        return find("Site: +(\\S+)/", greeting);
    }

    public Client client() {
        return new Client(origin());
    }

    public long pid() {
        return server.pid();
    }

    /** As {@code kill -9} does. */
    public void kill() {
        server.destroyForcibly().onExit().join();
        server = null;
    }

    /** A server that has ended by itself fails the test with its log. */
    @Override
    public void close() throws IOException {
        if (server != null) {
            assertThat(server.isAlive() || server.exitValue() == TERMINATED)
                    .as("%s", Files.readString(log))
                    .isTrue();
            server.destroy();
            server.onExit().orTimeout(1, TimeUnit.MINUTES).join();
        }
    }

    public static String find(String regex, String text) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return matcher.group(1);
    }

    private ProcessBuilder command(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        words.addAll(launch);
        words.addAll(List.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words).directory(home.toFile());
        // In any other locale the jar would start a second process.
        command.environment().put("LC_ALL", "C.UTF-8");
        settings.forEach((name, value) ->
                command.environment().put(Texts.upper(name).replaceAll("[.-]", "_"), value.toString()));
        return command;
    }
}

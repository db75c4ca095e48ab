package dev.solstice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Jar;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the jar as cron does. Paths are made from URIs, so that this test's own locale does not matter. */
@EnabledOnOs(OS.LINUX)
class LocaleIT {
    private static final Map<String, Object> ASCII_LOCALE = Map.of("LC_ALL", "C");
    private static final String PICTURE = "storage/app/media/M%C3%BCller.txt";

    @TempDir
    Path home;

    @TempDir
    Path restored;

    private static Path under(Path folder, String encoded) {
        return Path.of(URI.create(folder.toUri() + encoded));
    }

    @Test
    void aFileWithAnAccentIsServedBackedUpAndRestored() throws Exception {
        Files.createDirectories(home.resolve("storage/app/media"));
        Files.writeString(under(home, PICTURE), "flour");
        String archive = home.resolve("it's $HOME.zip").toString();

        try (Jar jar = Jar.quick(home, ASCII_LOCALE).serve()) {
            assertThat(jar.client().get("/" + PICTURE).ok()).isEqualTo("flour");
            assertThat(jar.run("backup", "--out", archive))
                    .isEqualTo(new Jar.Result(0, "Wrote " + archive + ".\n", ""));
        }

        assertThat(Jar.quick(restored, ASCII_LOCALE).run("restore", archive).exit())
                .isZero();
        assertThat(under(restored, PICTURE)).hasContent("flour");
    }

    @Test
    void anArgumentKeepsItsAccentsAndAFailureItsStatus() throws Exception {
        Files.writeString(home.resolve("arguments"), "restore Müller.zip");

        Jar.Result result =
                Jar.quick(home, ASCII_LOCALE).runThrough("/bin/sh", "-c", "exec \"$@\" $(cat arguments)", "sh");

        assertThat(result).isEqualTo(new Jar.Result(1, "", "There is no file Müller.zip.\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop", "Müller"})
    void aVariableWithDotsInItsNameIsPassedOn(String folder) throws Exception {
        Files.writeString(home.resolve("arguments"), "theme:list --home " + folder);

        Jar.Result result = Jar.quick(home, ASCII_LOCALE)
                .runThrough("/bin/sh", "-c", "exec env spring.datasource.url=none \"$@\" $(cat arguments)", "sh");

        assertThat(result.err()).startsWith("The database's address is not one like");
    }

    @Test
    void killingTheFirstProcessEndsTheServer() throws IOException {
        try (Jar jar = Jar.quick(home, ASCII_LOCALE).serve()) {
            ProcessHandle server = ProcessHandle.of(jar.pid())
                    .flatMap(first -> first.children().findFirst())
                    .orElseThrow();

            jar.kill();

            // A process that has ended but was not yet collected is still "alive", and has no command.
            await().until(() -> server.info().command().isEmpty());
        }
    }
}

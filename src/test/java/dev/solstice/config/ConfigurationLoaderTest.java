package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.Commands;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

class ConfigurationLoaderTest {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    @TempDir
    Path home;

    private Environment settings(String yaml, Charset charset) throws IOException {
        write(yaml, charset);
        return new Home(home).settings(Map.of());
    }

    private void write(String yaml, Charset charset) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("config")).resolve("application.yml"), yaml, charset);
    }

    @Cases("""
            solstice.locale: no                        ==> no
            solstice.name: On                          ==> On
            solstice.name: 1.10                        ==> 1.10
            solstice.name: 12:30                       ==> 12:30
            solstice.active-theme: 007                 ==> 007
            solstice.admin-password: 12_345_678        ==> 12_345_678
            spring.datasource.password: 0123           ==> 0123
            solstice.fallback-locale: &language no     ==> no
            spring.mail.properties.mail.smtp.auth: yes ==> true
            solstice.key: 0123                         ==> 83""")
    void aValueThatLooksLikeAFlagOrANumberKeepsItsText(String line, String expected) throws IOException {
        assertThat(settings("# 🌞 Sun\n" + line, UTF_8).getProperty(line.substring(0, line.indexOf(':'))))
                .isEqualTo(expected);
    }

    @Test
    void flagsAndNumbersStillBind() throws IOException {
        Environment settings = settings("""
                solstice:
                  locale: no
                  debug: yes
                  page-cache: off
                  theme-paths: [themes, 2024, no]
                  limits: {nesting: 50, archive-entries: 60_000, render-time: 2500}
                """, UTF_8);

        SolsticeProperties bound = Binder.get(settings).bindOrCreate("solstice", SolsticeProperties.class);

        assertThat(bound).extracting("locale", "debug", "pageCache").containsExactly("no", true, false);
        assertThat(bound.themePaths()).containsExactly("themes", "2024", "no");
        assertThat(bound.limits()).extracting("nesting", "archiveEntries").containsExactly(50, 60_000);
        assertThat(bound.limits().renderTime()).hasMillis(2500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE"})
    void aFileWithAByteOrderMarkIsRead(String charset) throws IOException {
        assertThat(settings("\uFEFFsolstice:\r\n  name: Café\r\n", Charset.forName(charset))
                        .getProperty("solstice.name"))
                .isEqualTo("Café");
    }

    @Test
    void aCommentMayBeInACodePage() throws IOException {
        assertThat(settings("# Für den Laden\nsolstice.name: Shop", WINDOWS_1252)
                        .getProperty("solstice.name"))
                .isEqualTo("Shop");
    }

    @Test
    void aValueInACodePageIsRefusedWithItsLine() throws IOException {
        write("# Für den Laden\nsolstice:\n  name: Café", WINDOWS_1252);

        assertThat(Commands.run(home, "theme:list"))
                .matches("config/application.yml:3: this line is not UTF-8.*Save the file as UTF-8\nexit 1");
    }

    @Cases("""
            name: a\u0007b     ==> config/application.yml:2: YAML does not allow the character U+0007
            name: [open        ==> config/application.yml:2: expected ',' or ']'""")
    void aMistakeIsRefusedWithItsLine(String line, String message) throws IOException {
        write("solstice:\n  " + line, UTF_8);

        assertThat(Commands.run(home, "theme:list")).startsWith(message).matches(".+\nexit 1");
    }

    @Test
    void aFileInACodePageIsChangedOnlyWithoutAGuess() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        write("# Магазин\nsolstice:\n  name: Shop\n", cyrillic);

        assertThat(Commands.run(home, "config:set", "solstice.name", "Чай")).contains("Save it as UTF-8 first");
        assertThat(Commands.run(home, "config:set", "solstice.name", "Café")).contains("Save it as UTF-8 first");
        assertThat(Commands.run(home, "config:set", "solstice.name", "Tea")).doesNotContain("exit");

        assertThat(Files.readString(home.resolve("config/application.yml"), cyrillic))
                .isEqualTo("# Магазин\nsolstice:\n  name: Tea\n");
    }
}

package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.template.SourceText;
import dev.solstice.testing.Commands;
import dev.solstice.testing.ThemeFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFilesTest {
    private static final String YAML = """
            # Top 🌞
            solstice:
              # The theme
              activeTheme: demo   # why

              url: ${SITE:http://a}
              limits.upload: 1MB
              empty:
              paths:
                - a

            # server:
            #   port: 1
            other: {a: 1}
            """;

    @TempDir
    Path home;

    private ThemeFolder folder() {
        return new ThemeFolder(home, () -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            solstice.active-theme  ¦ no     ¦ demo   #       ¦ "no"   #
            solstice.url           ¦ b      ¦ ${SITE:http://a} ¦ "${SITE:b}"
            solstice.limits.upload ¦ 2MB    ¦ 1MB            ¦ 2MB
            solstice.empty         ¦ a: #b  ¦ empty:         ¦ empty: "a: #b"
            solstice.empty.inner   ¦ 1      ¦ empty:         ¦ empty:~    inner: 1
            solstice.debug         ¦ true   ¦ - a            ¦ - a~  debug: true
            server.port            ¦ 80     ¦ {a: 1}         ¦ {a: 1}~server:~  port: 80
            other.b                ¦ 2      ¦ {a: 1}         ¦ {b: "2", a: 1}
            """)
    void oneSettingChangesAndNothingElse(String key, String value, String before, String after) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n")) {
            folder().file("config/application.yml", YAML.replace("\n", lineEnd));
            new ConfigFiles(new Home(home)).setProperty(key, value);

            assertThat(folder().read("config/application.yml"))
                    .isEqualTo(YAML.replace(before, after.replace('~', '\n')).replace("\n", lineEnd));
        }
    }

    @Test
    void aValueDoesNotReplaceAGroup() throws IOException {
        folder().file("config/application.yml", YAML);

        assertThat(Commands.run(home, "config:set", "solstice", "x")).startsWith("solstice holds several values");
        assertThat(folder().read("config/application.yml")).isEqualTo(YAML);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "",
                "two words # not a comment",
                "\"quotes\" and 'more'",
                "back\\slash\\n ${B} $x",
                "two\nlines"
            })
    void anyValueOfAVariableIsReadBackAsItWasGiven(String value) throws IOException {
        folder().file(".env", "# Keys\nB=1\n\nexport A = 'old\nvalue' # why\nC=3");
        new ConfigFiles(new Home(home)).setVariable("A", value);
        new ConfigFiles(new Home(home)).setVariable("D", value);

        assertThat(folder().read(".env"))
                .startsWith("# Keys\nB=1\n\nexport A = ")
                .contains(" # why\nC=3\nD=");
        assertThat(DotEnv.parse(SourceText.of(folder().read(".env")), Map.of()))
                .isEqualTo(Map.of("A", value, "B", "1", "C", "3", "D", value));
    }

    @Test
    void requiredValuesAreCheckedBeforeAnythingStarts() {
        folder().file(
                        "config/application.yml",
                        "solstice.required-env: {MODE: 'required|in:live,test', WORKERS: integer, SAFE: boolean, GONE: required}")
                .file(".env", "MODE=other\nWORKERS=2\nSAFE=yes");

        assertThat(Commands.run(home, "plugin:list"))
                .contains("The selected MODE is invalid.", "The GONE field is required.", "exit 1")
                .doesNotContain("WORKERS", "SAFE");
    }
}

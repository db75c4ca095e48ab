package dev.solstice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MistakesTest {
    @TempDir
    Path home;

    @Cases("""
            SPRING_DATASOURCE_URL=postgres://db/site           ==> is not one like jdbc:postgresql:
            SPRING_DATASOURCE_URL=jdbc:h2:file:relative        ==> The database cannot be used:
            SPRING_DATASOURCE_URL=jdbc:postgresql:/x:y/        ==> is not one like
            SOLSTICE_TIMEZONE=Mars/Olympus                     ==> Mars/Olympus
            SOLSTICE_LIMITS_RENDER_TIME=soon                   ==> solstice.limits.render-time
            SOLSTICE_URL=example.org                           ==> must be an address
            A="never closed                                    ==> .env:1""")
    void aWrongSettingGetsOneSentence(String line, String cause) throws IOException {
        Files.writeString(home.resolve(".env"), line);

        assertThat(Commands.run(home, "theme:list")).contains(cause).matches(".+\nexit 1");
    }

    @Test
    void aHomeThatCannotBeWrittenOrHasNoSiteGetsOneSentence() throws IOException {
        assertThat(Commands.run(Files.createFile(home.resolve("file")), "serve"))
                .matches("The home .* cannot be used: .*\nexit 1");
        assertThat(Commands.run(home, "backup", "--out", "unused.zip")).matches("There is no site in .*\nexit 1");
    }

    @Test
    void everyCommandHasHelpAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/commands.md"));
        List<String> commands = Pattern.compile("(?m)^  ([a-z:]+) ")
                .matcher(Commands.run(home, "--help"))
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(commands).contains("serve", "restore").allSatisfy(command -> {
            assertThat(Commands.run(home, command, "--help"))
                    .contains("Usage: solstice " + command, "--home")
                    .doesNotContain("A flat-file CMS", "exit 2");
            assertThat(manual).contains("`" + command);
        });
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aDatabaseInMemoryIsNotTakenForALostOne() throws IOException {
        Files.writeString(home.resolve(".env"), "SPRING_DATASOURCE_URL=jdbc:h2:mem:preview");

        assertThat(Commands.run(home, "plugin:list")).doesNotContain("exit");
        assertThat(Commands.run(home, "plugin:list")).doesNotContain("exit");
    }
}

package dev.solstice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.convert.DurationStyle;
import org.yaml.snakeyaml.Yaml;

class ComposeFileTest {
    private static Map<String, Object> service(String name) throws IOException {
        Map<String, Map<String, Map<String, Object>>> file =
                new Yaml().load(Files.readString(Path.of("docker-compose.yml")));
        return file.get("services").get(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"app", "second-app"})
    void aVariableThatIsNotSetGetsNoDefaultThatWouldOverrideTheConfiguration(String name) throws IOException {
        Map<?, ?> environment = (Map<?, ?>) service(name).get("environment");

        assertThat(environment.containsKey("SOLSTICE_URL")).isTrue();
        assertThat(environment.values())
                .noneMatch(value -> String.valueOf(value).contains(":-"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"app", "second-app"})
    void aServerHasTimeToFinishItsJobsAndRequests(String name) throws IOException {
        assertThat(DurationStyle.detectAndParse(
                        service(name).get("stop_grace_period").toString()))
                .isGreaterThan(Duration.ofSeconds(20 + 30));
    }
}

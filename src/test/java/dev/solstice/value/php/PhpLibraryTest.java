package dev.solstice.value.php;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.config.BundledFiles;
import dev.solstice.script.Script;
import dev.solstice.testing.Cases;
import dev.solstice.value.Limits;
import dev.solstice.value.format.Json;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhpLibraryTest {
    private static final Script SCRIPT = new Script(library -> {});
    private static final Limits LIMITS = new Limits(Duration.ofMinutes(5), 100, 1L << 20, 1L << 20);
    private static final int READABLE = Json.UNESCAPED_UNICODE | Json.UNESCAPED_SLASHES | Json.PRESERVE_ZERO_FRACTION;

    private static String run(String code) {
        return Json.encode(SCRIPT.evaluate("code.php", "<?php " + code, LIMITS), READABLE);
    }

    static Stream<String> recorded() {
        return Stream.of("regex", "entities", "json", "filters", "optional-arguments", "everyday-functions", "multibyte")
                .flatMap(topic -> BundledFiles.text("php/library/" + topic + ".txt")
                        .lines()
                        .skip(1));
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void theLibraryGivesWhatWinterGives(String line) {
        String[] codeAndResult = line.split(" ==> ", 2);

        assertThat(run(codeAndResult[0])).as(codeAndResult[0]).isEqualTo(codeAndResult[1]);
    }
}

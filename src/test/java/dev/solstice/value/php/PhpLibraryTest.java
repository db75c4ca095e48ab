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
        return Stream.of(
                        "optional-arguments",
                        "null-arguments",
                        "entities",
                        "json",
                        "multibyte",
                        "regex",
                        "filters",
                        "everyday-functions",
                        "helpers",
                        "fluent-strings",
                        "collections")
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

    @Cases("""
            try { filter_var('a', 1024); } catch (Throwable $e) {}         ==> "filter_var" does not support the filter 1024
            htmlspecialchars('a', 128);                                    ==> "htmlspecialchars" does not support ENT_DISALLOWED
            mb_internal_encoding('Windows-1251');                          ==> does not support any encoding but UTF-8
            iconv('UTF-8', 'ASCII', 'é');                                  ==> Add //TRANSLIT or //IGNORE
            collect([1])->take(size: 1);                                   ==> the named argument "size" of take() is not supported
            collect([1])->take();                                          ==> take() needs the argument $limit
            collect([['a' => 1]])->sum->b;                                 ==> an item of the collection has no "b"
            collect([1])->map->trim();                                     ==> the method int::trim() is not supported
            """)
    void whatCannotBeHonouredIsAnErrorThatSaysWhy(String code, String message) {
        assertThatThrownBy(() -> run(code)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$n = range(1, 100); Arr::crossJoin($n, $n, $n, $n);",
                "collect(range(1, 5000))->sliding(2500);",
                "collect()->pad(1000000000, 0);",
                "$s = str('ab'); while (true) { $s = $s->append($s); }",
                "$all = []; while (true) { $all[] = str('a')->repeat(10000); }",
                "chunk_split(str_repeat('a', 10000), 1, str_repeat('b', 10000));"
            })
    void whatGrowsIsHeldToTheMemoryLimit(String code) {
        assertThatThrownBy(() -> run(code)).hasMessageContaining("larger than the limit");
    }
}

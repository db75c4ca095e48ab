package dev.solstice.value.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.config.BundledFiles;
import dev.solstice.script.Script;
import dev.solstice.value.Builtin;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Signature;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the library to the parameters that reflection shows in PHP, so that none is missing or has another name. */
class DeclaredParametersTest {
    private static final Script SCRIPT = new Script(library -> {});

    static Stream<String> recorded() {
        return BundledFiles.text("php/parameters.txt").lines().skip(1);
    }

    /** Finds {@code function}, {@code Class::method} or {@code Class->method}. */
    private static Builtin find(String name) {
        String[] parts = name.split("::|->", -1);
        if (parts.length == 1) {
            return SCRIPT.library().findFunction(name);
        }
        if (name.contains("::")) {
            return SCRIPT.library().findClass(parts[0]).findMethod(parts[1]);
        }
        PhpObject object =
                (PhpObject) SCRIPT.evaluate("code.php", "<?php return new " + parts[0] + ";", Limits.DEFAULT);
        return Builtin.method(parts[1], object.method(parts[1]));
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void everyParameterIsDeclaredUnderItsNameAndInItsPlace(String line) {
        List<String> words = List.of(line.split(" ", -1));

        assertThat(find(words.get(0)).signature().parameters())
                .extracting(Signature.Parameter::name)
                .startsWith(words.subList(1, words.size()).toArray(String[]::new));
    }
}

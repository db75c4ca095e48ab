package dev.solstice.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Cases;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YamlReaderTest {
    @Cases("""
            a: 1⏎a: 2                    ==> [a=2]
            a: Note: not strict          ==> [a=Note: not strict]
            a: @handle                   ==> [a=@handle]
            a:⏎  %: %                    ==> [a=[%=%]]
            a: no⏎b: 2026-12-21⏎c: 007   ==> [a=no, b=2026-12-21, c=007]
            a: ${HOME}                   ==> [a=${HOME}]
            """)
    void readsManifestsAsPeopleWriteThem(String yaml, String expected) {
        assertThat(YamlReader.read("theme.yaml", yaml)).hasToString(expected);
    }

    @Test
    void refusesObjectTags() {
        assertThatThrownBy(() -> YamlReader.read("theme.yaml", "name: x\na: !!java.lang.StringBuilder [x]"))
                .hasMessageStartingWith("theme.yaml:2: this is not valid YAML");
    }

    @Test
    void refusesAliasesThatMultiply() {
        String yaml = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 24)
                        .mapToObj(n -> "a%d: &a%d [*a%d, *a%d]\n".formatted(n, n, n - 1, n - 1))
                        .collect(Collectors.joining());

        assertThatThrownBy(() -> YamlReader.read("theme.yaml", yaml)).hasMessageContaining("expands to more than");
    }
}

package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.template.SourceText;
import dev.solstice.testing.Cases;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DotEnvTest {
    private static Map<String, String> parse(String text) {
        return DotEnv.parse(SourceText.of(text), Map.of("REAL", "outside"));
    }

    @Cases("""
            A=one two # why             ==> one two
            export A = "a # b"          ==> a # b
            A=pass#word                 ==> pass#word
            A="one\\ntwo"               ==> one⏎two
            A='${REAL}'                 ==> ${REAL}
            B=b⏎A=${B}-${REAL}          ==> b-outside
            """)
    void readsAValue(String text, String expected) {
        assertThat(parse(text)).containsEntry("A", expected);
    }

    @Test
    void reportsAMistakeWithItsLineButNotItsSecret() {
        assertThatThrownBy(() -> parse("A=1\nB=\"secret\nC=2")).hasMessage(".env:2: the value has no closing quote");
    }
}

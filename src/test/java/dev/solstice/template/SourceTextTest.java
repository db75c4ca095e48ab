package dev.solstice.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SourceTextTest {
    private static final String TEXT = "title = \"Café – 5 €\"\r\n==\r\nfirst\r\n";

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void anEditKeepsTheEncodingAndTheLineEnds(Encoding encoding) {
        SourceText file = SourceText.of(encoding.encode(TEXT));

        assertThat(file.text()).isEqualTo(TEXT);
        assertThat(file.edited(file.editable() + "second\n").bytes()).isEqualTo(encoding.encode(TEXT + "second\r\n"));
    }

    @Test
    void aLegacyFileBecomesUtf8WhenItCannotHoldTheNewText() {
        SourceText file = SourceText.of(Encoding.WINDOWS_1252.encode("é"));

        assertThat(file.edited("é 冬").bytes()).isEqualTo("é 冬".getBytes(UTF_8));
    }

    @Test
    void utf16WithoutAMarkIsReportedAndNotMisread() {
        assertThat(SourceText.of("url".getBytes(StandardCharsets.UTF_16LE))
                        .problem("a.htm")
                        .orElseThrow()
                        .message())
                .contains("save it as UTF-8");
    }

    @Test
    void aStrayByteSpoilsNoOtherLetterAndAnEditMakesItUtf8() {
        byte[] bytes = "Löbé 冬\nZo?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xEB;
        SourceText file = SourceText.of(bytes);

        assertThat(file.text()).isEqualTo("Löbé 冬\nZoë");
        assertThat(file.doubt("a.htm").orElseThrow().line()).isEqualTo(2);
        assertThat(file.edited(file.editable()).bytes()).isEqualTo(bytes);
        assertThat(file.edited(file.editable() + "!").bytes()).isEqualTo("Löbé 冬\nZoë!".getBytes(UTF_8));
    }
}

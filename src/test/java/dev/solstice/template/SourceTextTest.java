package dev.solstice.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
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
    void anEditOverwritesAGuessUnlessEveryGuessedByteStays() {
        SourceText file = SourceText.of("<p>Привет</p>".getBytes(Charset.forName("windows-1251")));

        assertThat(file.edited("<h1>" + file.text()).overwritesGuess()).isFalse();
        assertThat(file.edited(file.text() + "café").overwritesGuess()).isTrue();
        assertThat(file.edited(file.text() + "Я").overwritesGuess()).isTrue();
        assertThat(file.edited(file.text().replace("è", "&egrave;")).overwritesGuess())
                .isTrue();
        assertThat(file.inCodePage(Charset.forName("windows-1251")).edited("冬").overwritesGuess())
                .isFalse();
    }

    @Test
    void bytesThatDoNotFitTheirMarkOrTheNamedCodePageAreGuessedToo() {
        SourceText marked = SourceText.of(HexFormat.of().parseHex("efbbbf610ae9"));
        SourceText named =
                SourceText.of(HexFormat.of().parseHex("c00a0a98")).inCodePage(Charset.forName("windows-1251"));

        assertThat(marked.doubt("a.htm").orElseThrow().line()).isEqualTo(2);
        assertThat(named.doubt("a.htm").orElseThrow().line()).isEqualTo(3);
        assertThat(marked.edited(marked.text() + "!").overwritesGuess()).isTrue();
        assertThat(named.edited(named.text() + "!").overwritesGuess()).isTrue();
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

package dev.solstice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.config.DotEnv;
import dev.solstice.template.SourceText;
import dev.solstice.testing.TestSite;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as editors and systems save them give what the clean file gives. */
class VariantsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    static Stream<Named<Function<String, byte[]>>> variants() {
        return Stream.of(
                Named.of("UTF-8", text -> text.getBytes(UTF_8)),
                Named.of("a byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                Named.of("UTF-16LE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("UTF-16BE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE)),
                Named.of("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252"))),
                Named.of("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
                Named.of("CR", text -> text.replace("\n", "\r").getBytes(UTF_8)),
                Named.of(
                        "spaces at line ends",
                        text -> text.replace("\n", "  \n").getBytes(UTF_8)),
                Named.of("blank lines", text -> ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8)),
                Named.of("no last line end", text -> text.strip().getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aThemeReadsTheSame(Function<String, byte[]> saved) {
        site.theme()
                .file("theme.yaml", saved.apply("name: Site\nform:\n  fields:\n    motto:\n      default: Café\n"))
                .file("meta/menus/main.yaml", saved.apply("items:\n  - title: Thé\n    type: url\n    url: /tea\n"))
                .file(
                        "layouts/a.htm",
                        saved.apply(
                                "[staticMenu]\ncode = main\n==\n{{ this.theme.motto }} {{ menuItems[0].title }} {{ this.page.title }} {% page %}\n"))
                .file(
                        "content/static-pages/a.htm",
                        saved.apply("[viewBag]\ntitle = Crème\nurl = \"/a\"\nlayout = a\n==\nBrûlée\n"));

        assertThat(site.get("/a").ok().strip()).isEqualTo("Café Thé Crème Brûlée");
    }

    @ParameterizedTest
    @MethodSource("variants")
    void anEnvFileReadsTheSame(Function<String, byte[]> saved) {
        assertThat(DotEnv.parse(SourceText.of(saved.apply("A=Café\n# b\nC=\"d e\"\n")), Map.of()))
                .isEqualTo(Map.of("A", "Café", "C", "d e"));
    }
}

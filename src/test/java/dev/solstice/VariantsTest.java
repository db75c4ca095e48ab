package dev.solstice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.solstice.check.ThemeChecker;
import dev.solstice.config.DotEnv;
import dev.solstice.template.SourceText;
import dev.solstice.testing.TestSite;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.LoggerFactory;

/** Files as editors and systems save them give what the clean file gives. */
class VariantsTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    static Stream<Named<Function<String, byte[]>>> variants() {
        return Stream.concat(unicodeVariants(), Stream.of(Named.of("Windows-1252", text -> text.getBytes(WINDOWS))));
    }

    static Stream<Named<Function<String, byte[]>>> unicodeVariants() {
        return Stream.of(
                Named.of("UTF-8", text -> text.getBytes(UTF_8)),
                Named.of("a byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                Named.of("UTF-16LE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("UTF-16BE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE)),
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
        SourceText file = SourceText.of(saved.apply("A=Tea\n# Café\nC=\"d e\"\n"));

        assertThat(DotEnv.parse(file, Map.of())).isEqualTo(Map.of("A", "Tea", "C", "d e"));
    }

    @ParameterizedTest
    @MethodSource("unicodeVariants")
    void anAccentInAnEnvFileIsRead(Function<String, byte[]> saved) {
        assertThat(DotEnv.parse(SourceText.of(saved.apply("A=Tea\nPASSWORD=Café\n")), Map.of()))
                .containsEntry("PASSWORD", "Café");
    }

    @Test
    void anAccentOfACodePageIsRefusedInAnEnvFileAndNotGuessed() {
        SourceText file = SourceText.of("A=Tea\nPASSWORD=Café\n".getBytes(WINDOWS));

        assertThatThrownBy(() -> DotEnv.parse(file, Map.of())).hasMessageStartingWith(".env:2: this line is not UTF-8");
    }

    @Test
    void theCheckerNamesTheLineOfAGuessedEncodingAndOfABrokenMenu() {
        site.theme()
                .file("partials/a.htm", "Hello\nПривет".getBytes(Charset.forName("windows-1251")))
                .file("meta/menus/main.yaml", "items:\n\t- title: A");

        assertThat(site.bean(ThemeChecker.class).check(site.snapshot("site")))
                .map(finding -> finding.code().label() + " " + finding.problem().file() + ":"
                        + finding.problem().line())
                .contains("syntax meta/menus/main.yaml:2", "encoding partials/a.htm:2");
    }

    @Test
    void aMenuItemsTypeInAnotherCaseIsNamedInTheLog() {
        site.theme()
                .file("meta/menus/main.yaml", "items: [{title: Tea, type: URL, url: /tea}]")
                .page("/", "[staticMenu]\ncode = main", "{{ menuItems[0].title }}");

        // A start sets the log up anew.
        site.visitor();
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        Logger logger = (Logger) LoggerFactory.getLogger("solstice.pages");
        // A command of an earlier test may have silenced the log.
        logger.getLoggerContext().resetTurboFilterList();
        logger.addAppender(log);
        try {
            assertThat(site.get("/").ok()).isEqualTo("Tea");
        } finally {
            logger.detachAppender(log);
        }

        assertThat(log.list)
                .map(ILoggingEvent::getFormattedMessage)
                .singleElement()
                .asString()
                .contains("an item of the type \"URL\"");
    }
}

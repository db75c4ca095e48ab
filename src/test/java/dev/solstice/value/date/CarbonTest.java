package dev.solstice.value.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.config.BundledFiles;
import dev.solstice.script.Script;
import dev.solstice.script.runtime.Instance;
import dev.solstice.template.Section;
import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.StdClass;
import dev.solstice.value.format.Json;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CarbonTest {
    private static final Script SCRIPT = new Script(library -> {});
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-21T12:00:00Z"), ZoneId.of("UTC"));

    static Stream<String> recorded() {
        return BundledFiles.text("php/dates.txt").lines().skip(1);
    }

    static Stream<String> languages() {
        return BundledFiles.under("date").keySet().stream().map(path -> path.baseName());
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void codeGivesWhatPhpAndCarbonGive(String line) {
        String[] codeAndResult = line.split(" ==> ", 2);

        assertThat(run(codeAndResult[0])).isEqualTo(codeAndResult[1]);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyLanguageHasEveryWord(String locale) {
        String words = run("""
                $date = Carbon::parse('2025-12-28 23:00')->locale('%s');
                $words = [$date->isoFormat('LTS LLLL llll MMM dd ddd Do Mo wo a w')];
                foreach ([[], ['short' => true], ['aUnit' => true, 'join' => true]] as $style) {
                    foreach (['2020-01-03 01:01:01', '2030-01-23 01:01:01'] as $other) {
                        foreach ([0, 1, 2] as $syntax) {
                            $words[] = $date->diffForHumans($other, $style + ['parts' => 7, 'syntax' => $syntax]);
                        }
                    }
                }
                $words[] = Carbon::now()->addDays(2)->locale('%1$s')->diffForHumans(['options' => Carbon::TWO_DAY_WORDS]);
                return implode(' ', $words);
                """.formatted(locale));

        assertThat(words).doesNotContain("#", "|", "_", ";");
        assertThat(words.contains("seconds")).isEqualTo(locale.startsWith("en"));
    }

    @Test
    void argonStillReadsEnglishWordsThatAreAlsoNamesInItsLanguage() {
        assertThat(
                        run(
                                "Carbon::setLocale('it'); return [Argon::parse('2 days ago')->day, Argon::parse('1 ago 2025')->month];"))
                .isEqualTo("[19,8]");
    }

    @Cases("""
            [setlocale(LC_TIME, 'xx', 'nl_NL.UTF-8'), strftime('%A %e %B', 0), date('F', 0)] ==> ["nl_NL.UTF-8","donderdag  1 januari","January"]
            [setlocale(LC_ALL, ['xx']), setlocale(LC_ALL, 0)]                                ==> [false,"C"]
            [setlocale(LC_MONETARY, 'de_DE'), Carbon::now()->formatLocalized('%B')]          ==> ["de_DE","December"]
            """)
    void setlocaleChangesOnlyStrftime(String code, String expected) {
        assertThat(run(code)).isEqualTo(expected);
    }

    @Cases("""
            Carbon::now()->toTimeString('hour')                  ==> the precision must be minute
            Carbon::now()->startOf('eon')                        ==> "eon" is not a unit of time
            Carbon::now()->diffForHumans(['altNumbers' => true]) ==> does not support the option altNumbers
            new DateInterval('1 day')                            ==> "1 day" is not an interval
            """)
    void anArgumentThatCannotBeHonouredIsAnError(String code, String message) {
        assertThatThrownBy(() -> run(code)).hasMessageContaining(message);
    }

    private static String run(String code) {
        String body = code.contains("return ") ? code : "return " + code + ";";
        Instance instance = new Instance(
                SCRIPT.compile("page.htm", new Section("function main() { " + body + " }", 1)),
                new StdClass(PhpArray.EMPTY),
                new Execution(new Budget(Limits.DEFAULT), CLOCK, SCRIPT));
        return Json.encode(
                instance.call("main"), Json.UNESCAPED_UNICODE | Json.UNESCAPED_SLASHES | Json.PRESERVE_ZERO_FRACTION);
    }
}

package dev.solstice.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.config.BundledFiles;
import dev.solstice.script.runtime.Instance;
import dev.solstice.script.runtime.Program;
import dev.solstice.template.Section;
import dev.solstice.template.TemplateException;
import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.StdClass;
import dev.solstice.value.format.Json;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptTest {
    private static final Script SCRIPT = new Script(library -> {});
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-21T12:00:00Z"), ZoneId.of("UTC"));
    private static final Limits PATIENT = new Limits(Duration.ofMinutes(5), 100, 32L << 20, 64L << 20);

    private static String run(String body) {
        return run("function main() { " + body + "\n<?php }", PATIENT);
    }

    private static String run(String section, Limits limits) {
        Program program = SCRIPT.compile("page.htm", new Section(section, 1));
        Instance instance =
                new Instance(program, new StdClass(PhpArray.EMPTY), new Execution(new Budget(limits), CLOCK, SCRIPT));
        return Json.encode(
                instance.call("main"), Json.UNESCAPED_UNICODE | Json.UNESCAPED_SLASHES | Json.PRESERVE_ZERO_FRACTION);
    }

    static Stream<String> recorded() {
        return Stream.of("language", "functions")
                .flatMap(name ->
                        BundledFiles.text("php/" + name + ".txt").lines().skip(1));
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void codeGivesWhatPhpGives(String line) {
        String[] codeAndResult = line.split(" ==> ", 2);

        assertThat(run(codeAndResult[0].replace('⏎', '\n'))).isEqualTo(codeAndResult[1]);
    }

    @Test
    void aSectionHasImportsConstantsPropertiesAndHelperMethods() {
        assertThat(run("""
                <?php
                use Carbon\\Carbon as Day;
                use Illuminate\\Support\\{Str, Arr};
                const STEP = 2;
                protected int $total = 1;
                public function main() {
                    $this->add($log);
                    return [$this->total, $log, array_map([$this, 'shout'], ['a']), self::shout('b'), Day::now()->year, Arr::last([1, 2])];
                }
                private function add(&$log): void { $this->total += self::STEP; $log = 'added'; }
                static function shout($text) { return Str::upper($text); }
                ?>
                """, PATIENT)).isEqualTo("[3,\"added\",[\"A\"],\"B\",2026,2]");
    }

    @Test
    void anImportInsideAFunctionAppliesToTheWholeSection() {
        assertThat(run("""
                function main() {
                    $first = Day::now()->year;
                    use Illuminate\\Support\\Str as Text;
                    return (function () use ($first) { return [$first, Text::upper('a')]; })();
                }
                function other() {
                    if (false) { use Carbon\\Carbon as Day; }
                }
                """, PATIENT)).isEqualTo("[2026,\"A\"]");
    }

    @Cases("""
            ->where('v', '>', 1)->sortByDesc('v')->pluck('n')->implode('+')     ==> "a+b"
            ->groupBy('g')->map(fn ($rows) => $rows->sum('v'))                  ==> {"x":3,"y":5}
            ->sortBy([['g', 'desc'], ['v', 'asc']])->pluck('n')                 ==> ["a","c","b"]
            ->keyBy('n')->map(fn ($row) => $row['v'])->except('a')->toArray()   ==> {"b":2,"c":1}
            ->pluck('v')->push(4)->chunk(3)->toArray()                          ==> [[2,5,1],{"3":4}]
            ->pluck('v')->split(2)->flatten()->take(-2)->values()               ==> [5,1]
            ->pluck('v')->pipe(fn ($v) => [$v->avg(), $v->median(), $v->max(), $v->contains(5), $v[0], count($v)]) ==> [2.6666666666666665,2,5,true,2,3]
            ->unique('g')->whereIn('n', ['a', 'c'])->first()['n']               ==> "a"
            ->partition('g', 'x')->map(fn ($part) => $part->count())            ==> [2,1]
            """)
    void collectionsFollowLaravel(String chain, String expected) {
        String rows =
                "collect([['n' => 'b', 'v' => 2, 'g' => 'x'], ['n' => 'a', 'v' => 5, 'g' => 'y'], ['n' => 'c', 'v' => 1, 'g' => 'x']])";

        assertThat(run("return " + rows + chain + ";")).isEqualTo(expected);
    }

    @Cases("""
            Carbon::parse('2026-01-31')->addMonth()->toDateString()             ==> "2026-03-03"
            (string) Carbon::now()->startOfWeek()->subDay()->endOfDay()         ==> "2026-12-20 23:59:59"
            Carbon::create(2026, 12, 18)->diffForHumans()                       ==> "3 days ago"
            [now()->diffInDays('2026-12-25 12:00'), now()->diffInHours(today(), false), now()->isToday()] ==> [4,-12,true]
            Carbon::now('Asia/Tokyo')->isoFormat('dddd [the] Do, HH:mm')        ==> "Monday the 21st, 21:00"
            [Carbon::createFromTimestamp(0), Carbon::tomorrow()->dayOfWeek === Carbon::TUESDAY] ==> ["1970-01-01T00:00:00.000000Z",true]
            """)
    void datesFollowCarbon(String expression, String expected) {
        assertThat(run("return " + expression + ";")).isEqualTo(expected);
    }

    @Cases("""
            function main() {⏎ $a = 1⏎ }                    ==> page.htm:3: expected ";" but found "}"
            function main() {⏎ $a = 'x;⏎ }                  ==> page.htm:2: the string is never closed
            function main() {⏎ if (1) {⏎ }⏎⏎                ==> page.htm:3: expected "}" but found the end of the code
            ⏎$this['a'] = 1;                                ==> page.htm:2: expected a function but found $this
            function main() { break; }                      ==> page.htm:1: there is no loop here to break out of
            function main() {⏎ $name = 1; return $nmae; }   ==> page.htm:2: undefined variable $nmae. Did you mean "name"?
            function main() {⏎⏎ return [1][2]; }            ==> page.htm:3: undefined key "2" in array
            function main() {⏎ throw new Exception('no'); } ==> page.htm:2: uncaught Exception: no
            """)
    void aMistakeIsReportedWithItsLine(String section, String expected) {
        assertThatThrownBy(() -> run(section, PATIENT))
                .isInstanceOf(TemplateException.class)
                .hasMessageStartingWith(expected);
    }

    @Cases("""
            file_get_contents('a');     ==> the function file_get_contents() is not supported
            strlne('a');                ==> the function strlne() is not supported. Did you mean "strlen"?
            `ls`;                       ==> the function shell_exec() is not supported
            eval('1');                  ==> the function eval() is not supported
            require 'a.php';            ==> "require" is not supported
            DB::table('users');         ==> the class DB is not supported
            new Acme\\Shop\\Str;        ==> the class Acme\\Shop\\Str is not supported
            Str::slgu('a');             ==> the method Str::slgu() is not supported. Did you mean "slug"?
            $this->helper();            ==> helper() is not
            new class { public $a; };   ==> an anonymous class is not supported
            class A {}                  ==> declaring a class is not supported
            yield 1;                    ==> "yield" is not supported
            global $a;                  ==> "global" is not supported
            $a = [&$b];                 ==> keeping a reference in an array or a property is not supported
            $_ENV['HOME'];              ==> $_ENV is not supported
            __DIR__;                    ==> the constant __DIR__ is not supported
            """)
    void whatIsUnsupportedIsKnownInAdvanceAndNoCatchHidesIt(String statement, String expected) {
        String section = "function main() { try {\n" + statement + "\n} catch (Throwable $e) {} }";

        assertThat(SCRIPT.compile("page.htm", new Section(section, 1)).unsupported())
                .singleElement()
                .asString()
                .startsWith("page.htm:2: ")
                .contains(expected);
        assertThatThrownBy(() -> run(section, PATIENT))
                .hasMessageStartingWith("page.htm:2: ")
                .hasMessageContaining(expected);
    }

    @Cases("""
            $name = 'sys' . 'tem'; $name('ls');
            array_map('file_get_contents', ['a']);
            $class = 'Reflection' . 'Class'; new $class('A');
            collect([])->getClass();
            """)
    void aNameWorkedOutWhileRunningReachesNoFurther(String body) {
        assertThatThrownBy(() -> run(body)).hasMessageContaining("is not supported");
    }

    @Cases("""
            $this->main();                                                              ==> limit of 100 levels
            $f = function () use (&$f) { try { $f(); } catch (Throwable $e) {} }; $f(); ==> limit of 100 levels
            $s = 'x'; while (true) $s .= $s;                                            ==> limit of 64 MB
            $a = [1]; while (true) $a[] = $a;                                           ==> limit of 64 MB
            $s = str_repeat('x', 9000000); while (true) { $o = (object) ['s' => $s . 1, 'next' => $o ?? null]; } ==> limit of 64 MB
            $s = str_repeat('x', 9000000); for ($i = 0; ; $i++) { $s .= 'x'; $$i = $s; } ==> limit of 64 MB
            array_fill(0, 2000000000, 0);                                               ==> limit of 64 MB
            str_pad('', 2000000000);                                                    ==> limit of 64 MB
            $s = str_repeat('x', 1000000); while (true) echo $s;                        ==> limit of 32 MB
            """)
    void sizeAndNestingAreLimited(String body, String expected) {
        assertThatThrownBy(() -> run(body))
                .hasMessageStartingWith("page.htm:1: ")
                .hasMessageContaining(expected);
    }

    @Cases("""
            while (true) { try { for (;;); } catch (Throwable $e) {} finally { continue; } }
            preg_replace('/^(.*a){30}$/', '', str_repeat('a', 200) . '!');
            """)
    void nothingOutrunsTheClock(String body) {
        assertThatThrownBy(() -> run(
                        "function main() { " + body + " }", new Limits(Duration.ofMillis(20), 100, 1L << 40, 1L << 40)))
                .hasMessageContaining("longer than the limit of 20 ms");
    }
}

package dev.solstice.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.script.runtime.Instance;
import dev.solstice.template.Section;
import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import java.time.Clock;
import java.time.Duration;

/** The limit here is 2 MB, and {@code big()} builds a new string of 100 KB. */
class MemoryLimitTest {
    private static final Script SCRIPT = new Script(library -> {});
    private static final Limits SMALL = new Limits(Duration.ofMinutes(5), 100, 32L << 20, 2L << 20);

    private static String run(String body) {
        String section =
                "public $kept; function main() { function big() { return str_repeat('x', 100000); } " + body + " }";
        Execution execution = new Execution(new Budget(SMALL), Clock.systemUTC(), SCRIPT);
        return Values.toText(new Instance(
                        SCRIPT.compile("page.htm", new Section(section, 1)), new StdClass(PhpArray.EMPTY), execution)
                .call("main"));
    }

    @Cases("""
            for ($i = 0; $i < 99; $i++) { $s = strtoupper(big()); } return strlen($s);                      ==> 100000
            for ($i = 0; $i < 99 && big(); $i++); return $i;                                                ==> 99
            $s = ''; foreach (range(1, 3000) as $i) { $s = $s . "row $i"; } return strlen($s);              ==> 22893
            $s = ''; while (strlen($s) < 30000) { $s .= '0123456789'; } return strlen($s);                  ==> 30000
            for ($i = 0; $i < 18; $i++) { $this->kept .= big(); } return strlen($this->kept);               ==> 1800000
            for ($i = 0; $i < 99; $i++) { $this['a'] = big(); $this->b = big(); } return $i;                ==> 99
            for ($i = 0; $i < 99; $i++) { $a['x'][$i % 3] = big(); } return count($a['x']);                 ==> 3
            $a = []; foreach (range(1, 4000) as $i) { $a = array_merge($a, [$i]); } return end($a);         ==> 4000
            for ($i = 0; $i < 99; $i++) { $a = json_decode(json_encode([big()])); } return count($a);       ==> 1
            for ($i = 0; $i < 99; $i++) { $o = (object) ['s' => big()]; $o->self = $o; } return $i;         ==> 99
            return array_sum(array_map(fn () => strlen(big()), range(1, 99)));                              ==> 9900000
            return strlen(array_reduce(range(1, 3000), fn ($s, $i) => "{$s}row $i"));                       ==> 22893
            $c = collect(); for ($i = 0; $i < 99; $i++) { $c->put("k", big())->push(big())->pop(); } return $c->count(); ==> 1
            $s = big(); for ($i = 0; $i < 99; $i++) { $$i = $s; big(); } return $i;                         ==> 99
            for ($i = 0; $i < 99; $i++) { try { intdiv(strlen(big()), 0); } catch (Error $e) {} } return $i; ==> 99
            """)
    void garbageDoesNotCount(String body, String expected) {
        assertThat(run(body)).isEqualTo(expected);
    }

    @Cases("""
            for ($i = 0; $i < 99; $i++) { $$i = big(); }
            for ($i = 0; $i < 99; $i++) { $s = big(); $$i = explode(',', $s . ','); }
            for ($i = 0; $i < 99; $i++) { $this->kept .= big(); }
            for ($i = 0; $i < 99; $i++) { $this[$i] = big(); }
            for ($i = 0; $i < 99; $i++) { $a[big() . $i] = 1; }
            for ($i = 0; $i < 999999; $i++) { $a[] = $i; }
            for ($i = 0; $i < 99999; $i++) { $a = [$a ?? 1]; }
            for ($i = 0; $i < 99; $i++) { $a[] = collect([big()]); }
            for ($i = 0; $i < 99; $i++) { $a[] = collect()->push(big()); }
            for ($i = 0; $i < 99; $i++) { $a[] = new Exception(big()); }
            for ($i = 0; $i < 99; $i++) { $s = big(); $a[] = function () use ($s) {}; }
            for ($i = 0; $i < 99; $i++) { $s = big(); $a[] = function () use (&$s) {}; unset($s); }
            function keep() { static $all = []; $all[] = (object) [big()]; } for ($i = 0; $i < 99; $i++) { keep(); }
            array_map(fn () => (object) [big()], range(1, 99));
            function deep($n) { $s = big(); if ($n) { deep($n - 1); } } deep(50);
            function deep($n) { $s = big(); return $n ? count([$s, $s = null, deep($n - 1)]) : 0; } deep(50);
            function deep($n) { $a = [1, big()]; foreach ($a as $v) { $a = null; return $n && deep($n - 1); } } deep(50);
            for ($i = 0; $i < 99999; $i++) { ob_start(); }
            $o = 1; for ($i = 0; $i < 40; $i++) { $o = (object) ['a' => $o, 'b' => $o]; } json_encode($o);
            $r = range(1, 10000); collect(range(1, 10000))->groupBy(fn () => $r);
            """)
    void whatIsStillInUseCountsWhereverItIs(String body) {
        assertThatThrownBy(() -> run(body))
                .hasMessage("page.htm:1: the strings and arrays in use are larger than the limit of 2 MB");
    }
}

package dev.solstice.benchmark;

import dev.solstice.script.Script;
import dev.solstice.template.Section;
import dev.solstice.twig.Twig;
import dev.solstice.twig.runtime.Rendering;
import dev.solstice.twig.runtime.Template;
import dev.solstice.twig.runtime.TemplateLoader;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

/** How the time that a loop takes to build an array, or to build or read a string, grows with its length. */
class LoopsBenchmark extends Bench {
    private static final int FEW = 25_000;
    private static final int MANY = 8 * FEW;
    private static final Limits PATIENT = new Limits(Duration.ofMinutes(5), 100, 32L << 20, 64L << 20);

    private static final List<String> PHP = List.of(
            "$a[] = $i;",
            "$a[\"k$i\"] = $i;",
            "$a[$i % 10]['rows'][] = $i;",
            "$a[\"k$i\"] = $i; unset($a['k' . intdiv($i, 2)]);",
            "array_push($a, $i, $i); array_shift($a);",
            "array_push($a, $i, $i); array_pop($a);",
            "$a = array_merge($a, [$i]);",
            "$c->put(\"k$i\", $i);",
            "$s .= \"row $i\";",
            "$s = $s . \"row $i\";",
            "$s .= \"пункт $i\"; $n = strlen($s);",
            "$n = $text[$i] . substr($text, $i, 1) . strpos($text, ' ', $i);",
            "$n = mb_substr($text, $i, 1) . mb_strlen($text);");

    private static final List<String> TWIG = List.of(
            "{% set a = a|merge([i]) %}", "{% set a = a|merge({('k' ~ i): i}) %}", "{% set s = s ~ 'row ' ~ i %}");

    private static final TemplateLoader NO_PARTIALS = new TemplateLoader() {
        @Override
        public Template find(String name) {
            return null;
        }

        @Override
        public String describeMissing(String name) {
            return name + " is missing";
        }
    };

    @Test
    void php() {
        Script script = new Script(library -> {});
        for (String body : PHP) {
            measure(
                    body,
                    count -> script.evaluate(
                            "loop.php",
                            "<?php $a = []; $c = collect(); $s = ''; $text = str_repeat('я ', " + count
                                    + "); foreach (range(1, " + count + ") as $i) { " + body + " }",
                            PATIENT));
        }
    }

    @Test
    void twig() {
        Twig twig = new Twig(vocabulary -> {});
        for (String body : TWIG) {
            measure(body, count -> {
                String markup = "{% set a, s = [], '' %}{% for i in 1.." + count + " %}" + body + "{% endfor %}";
                new Rendering(new Execution(new Budget(PATIENT), Clock.systemUTC(), this), NO_PARTIALS, PhpArray.EMPTY)
                        .render(twig.compile("loop.htm", new Section(markup, 1)), PhpArray.EMPTY);
            });
        }
    }

    /** A loop whose time is linear takes about eight times as long for eight times the rounds. */
    private static void measure(String body, IntConsumer loop) {
        long many = bestMicros(3, () -> loop.accept(MANY));
        print("`%s` | %d ms | %.1f", body, many / 1000, (double) many / bestMicros(3, () -> loop.accept(FEW)));
    }
}

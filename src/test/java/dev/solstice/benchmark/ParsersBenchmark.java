package dev.solstice.benchmark;

import dev.solstice.testing.Parsers;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** How the time that our parsers take grows with their input. */
class ParsersBenchmark extends Bench {

    /** A parser whose time is linear takes about eight times as long for eight times the text. */
    @Test
    void parsers() {
        for (Parsers parser : Parsers.values()) {
            Map<String, IntFunction<String>> floods = parser.floods();
            Map<String, Long> times = new HashMap<>();
            floods.forEach((name, flood) -> times.put(name, micros(parser, flood.apply(50_000), 1)));
            String slowest = Collections.max(times.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            long large = micros(parser, floods.get(slowest).apply(400_000), 3);
            print(
                    "%s, the slowest of %d floods | %d ms for 400 KB, %.1f times as long as for 50 KB",
                    slowest,
                    floods.size(),
                    large / 1000,
                    (double) large / micros(parser, floods.get(slowest).apply(50_000), 3));
        }
    }

    private static long micros(Parsers parser, String text, int tries) {
        return bestMicros(tries, () -> parser.read(text));
    }
}

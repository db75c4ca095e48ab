package dev.solstice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Parsers;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Any input gives a result or a located error. {@code -Dmutations} says how many each parser gets, and the benchmark shows how their time grows. */
class FuzzTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 5000);

    @ParameterizedTest
    @EnumSource
    void aMutatedInputGivesAResultOrALocatedError(Parsers parser) {
        assertThat(parser.read(parser.sound())).isEmpty();
        Random random = new Random(21);
        List<String> pieces = parser.pieces();
        for (int round = 0; round < MUTATIONS; round++) {
            StringBuilder text = new StringBuilder(parser.sound());
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                int end = Math.min(text.length(), at + random.nextInt(12));
                switch (random.nextInt(6)) {
                    case 0 -> text.delete(at, end);
                    case 1 -> text.setLength(at);
                    case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                    case 3 -> text.insert(at, (char) random.nextInt(random.nextBoolean() ? 128 : 65_536));
                    default -> text.insert(at, pieces.get(random.nextInt(pieces.size())));
                }
            }
            check(parser, text.toString(), text.toString());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFloodOfOnePieceGivesAResultOrALocatedError(Parsers parser) {
        parser.floods().forEach((name, flood) -> check(parser, flood.apply(40_000), name));
    }

    private static void check(Parsers parser, String text, String name) {
        Assertions.assertDoesNotThrow(() -> parser.read(text), name).ifPresent(problem -> {
            assertThat(problem.line()).as(name).isBetween(1, (int) text.lines().count() + 1);
            assertThat(problem.message()).as(name).isNotBlank();
        });
    }
}

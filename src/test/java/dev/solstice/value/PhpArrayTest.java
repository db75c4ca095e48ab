package dev.solstice.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhpArrayTest {
    private static PhpArray numbers(int count) {
        return PhpArray.listOf(LongStream.range(0, count).boxed().toList());
    }

    @Test
    void aListThatIsChangedAtBothEndsAndInsideKeepsItsOrder() {
        Random random = new Random(1);
        List<Object> expected = new ArrayList<>();
        PhpArray list = PhpArray.EMPTY;
        for (long step = 0; step < 30_000; step++) {
            boolean grows = expected.isEmpty() || random.nextInt(10) < (step < 12_000 ? 7 : 3);
            boolean atFront = random.nextBoolean();
            if (grows) {
                expected.add(atFront ? 0 : expected.size(), step);
                list = atFront ? PhpArray.list(step).merge(list) : list.plus(step);
                int position = random.nextInt(expected.size());
                expected.set(position, -step);
                list = list.with((long) position, -step);
            } else {
                expected.remove(atFront ? 0 : expected.size() - 1);
                list = atFront ? list.withoutFirst() : list.withoutLast();
            }
            if (step % 1000 == 0) {
                assertThat(list).isEqualTo(PhpArray.listOf(expected));
            }
        }
    }

    @Test
    void keysThatAreSetAndUnsetKeepTheOrderInWhichTheyCame() {
        Random random = new Random(2);
        Map<Object, Object> expected = new LinkedHashMap<>();
        PhpArray array = PhpArray.EMPTY;
        for (long step = 0; step < 30_000; step++) {
            long number = random.nextInt(2000);
            Object key = random.nextBoolean() ? "key " + number : (Object) number;
            assertThat(array.get(key)).isEqualTo(expected.get(key));
            if (random.nextInt(10) < (step < 12_000 ? 8 : 1)) {
                expected.put(key, "value " + step);
                array = array.with(key, "value " + step);
            } else {
                expected.remove(key);
                array = array.without(key);
            }
        }

        assertThat(array).isEqualTo(PhpArray.copyOf(expected));
        assertThat(array.weight()).isEqualTo(PhpArray.copyOf(expected).weight());
    }

    @Test
    void keysWithTheSameHashStayApart() {
        PhpArray array = numbers(100).with("Aa", 1L).with("BB", 2L).with((long) "Aa".hashCode(), 3L);

        assertThat(array.without("Aa").values()).endsWith(99L, 2L, 3L);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 3000})
    void unsetLeavesTheNextIndexButPopLowersIt(int size) {
        long last = size - 1L;

        assertThat(numbers(size).without(last).plus("x").keys()).endsWith(last - 1, last + 1);
        assertThat(numbers(size).without(last).toList().plus("x").keys()).endsWith(last - 1, last);
        assertThat(numbers(size).withoutLast().plus("x").keys()).endsWith(last - 1, last);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 3000})
    void mergeAndShiftRenumberOnlyIntegerKeys(int size) {
        PhpArray gapped = numbers(size).without(0L).with("a", 1L);

        assertThat(gapped.merge(PhpArray.list("x").with("a", 2L)).keys())
                .startsWith(0L)
                .endsWith("a", size - 1L);
        assertThat(gapped.withoutFirst().keys()).startsWith(0L).endsWith(size - 3L, "a");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 3000})
    void anArrayIsAListAgainOnceItsOtherKeysAreGone(int size) {
        PhpArray keyed = numbers(size).with("a", 1L);

        assertThat(keyed.isList()).isFalse();
        assertThat(keyed.without("a").isList()).isTrue();
        assertThat(keyed.without("a")).isEqualTo(numbers(size)).hasSameHashCodeAs(numbers(size));
    }

    @Test
    void threadsThatChangeOneArraySeeOnlyTheirOwnChanges() {
        PhpArray shared = numbers(1000).with("owner", "nobody");

        List<PhpArray> copies = IntStream.range(0, 200)
                .parallel()
                .mapToObj(thread -> shared.with("owner", "thread " + thread).plus((long) thread))
                .toList();

        for (int thread = 0; thread < copies.size(); thread++) {
            assertThat(copies.get(thread).values()).endsWith(999L, "thread " + thread, (long) thread);
        }
        assertThat(shared.values()).endsWith(999L, "nobody");
    }
}

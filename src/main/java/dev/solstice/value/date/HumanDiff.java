package dev.solstice.value.date;

import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Values;
import dev.solstice.value.date.HumanOptions.Flag;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Carbon's {@code diffForHumans}: a length of time in words, such as "2 months 3 weeks ago". */
record HumanDiff(DateLanguage language, HumanOptions options) {
    private static final List<String> UNITS = List.of("year", "month", "week", "day", "hour", "minute", "second");
    private static final List<String> SHORT_UNITS = List.of("y", "m", "w", "d", "h", "min", "s");
    private static final int YEAR = 0;
    private static final int MONTH = 1;

    private static final int DAY = 3;
    private static final int SECOND = 6;

    /** How many of the next smaller unit each unit has. Carbon takes a month to be four weeks when it skips one. */
    private static final long[] FACTORS = {12, 4, 7, 24, 60, 60};

    /** The seconds in each unit when Carbon rounds. A month has 31 days then. */
    private static final long[] SECONDS = {12 * 31 * 86_400, 31 * 86_400, 7 * 86_400, 86_400, 3600, 60, 1};

    /** The interval leads from the date that is described to the one that it is compared with. */
    String describe(PhpInterval interval) {
        long[] amounts = skipUnits(round(amountsOf(interval)));
        String direction = direction(interval.inverted());
        List<Integer> shown = shownUnits(amounts);
        if (options.syntax() == HumanOptions.RELATIVE_TO_NOW) {
            if (shown.isEmpty() && options.has(Flag.JUST_NOW)) {
                return language.nearDay(0);
            }
            if (options.parts() == 1 && shown.equals(List.of(DAY)) && hasWordFor(amounts[DAY])) {
                return language.nearDay((int) (interval.inverted() ? amounts[DAY] : -amounts[DAY]));
            }
        }
        String time = shown.isEmpty()
                ? language.amount(options.has(Flag.NO_ZERO_DIFF) ? 1 : 0, smallestUnit(), options.style(), direction)
                : join(shown.stream()
                        .map(unit -> language.amount(amounts[unit], unit, options.style(), direction))
                        .toList());
        return direction.isEmpty() ? time : language.phrase(direction, time);
    }

    private long[] amountsOf(PhpInterval interval) {
        boolean inDays = isNamed("skip", MONTH)
                && (isNamed("skip", YEAR) || interval.period().toTotalMonths() < 12);
        Period period = inDays ? Period.ofDays(Math.toIntExact(interval.totalDays())) : interval.period();
        return new long[] {
            period.getYears(),
            period.getMonths(),
            period.getDays() / 7,
            period.getDays() % 7,
            interval.hours(),
            interval.minutes(),
            interval.seconds().toSeconds()
        };
    }

    private String direction(boolean later) {
        if (options.syntax() == HumanOptions.ABSOLUTE) {
            return "";
        }
        if (options.syntax() == HumanOptions.RELATIVE_TO_NOW) {
            return later ? "from-now" : "ago";
        }
        return later ? "after" : "before";
    }

    private boolean hasWordFor(long days) {
        return !options.style().equals("short")
                && ((days == 1 && options.has(Flag.ONE_DAY_WORDS)) || (days == 2 && options.has(Flag.TWO_DAY_WORDS)));
    }

    /** Rounds to ever larger units until no more parts are left than are wanted. */
    private long[] round(long[] amounts) {
        if (!options.has(Flag.ROUND) && !options.has(Flag.CEIL)) {
            return amounts;
        }
        long[] rounded = amounts;
        for (int unit = SECOND - 1; unit >= 0 && countParts(rounded) > options.parts(); unit--) {
            rounded = roundTo(unit, amounts);
        }
        return rounded;
    }

    private long[] roundTo(int unit, long[] amounts) {
        long rest = IntStream.rangeClosed(unit + 1, SECOND)
                .mapToLong(smaller -> amounts[smaller] * SECONDS[smaller])
                .sum();
        long[] rounded = amounts.clone();
        Arrays.fill(rounded, unit + 1, rounded.length, 0);
        if (options.has(Flag.ROUND) ? rest * 2 >= SECONDS[unit] : rest > 0) {
            rounded[unit]++;
        }
        for (int carried = unit;
                carried > YEAR && rounded[carried] * SECONDS[carried] >= SECONDS[carried - 1];
                carried--) {
            rounded[carried] = 0;
            rounded[carried - 1]++;
        }
        return rounded;
    }

    private static long countParts(long[] amounts) {
        return Arrays.stream(amounts).filter(amount -> amount > 0).count();
    }

    private long[] skipUnits(long[] amounts) {
        long[] kept = amounts.clone();
        for (int unit = 0; unit < SECOND; unit++) {
            if (isNamed("skip", unit)) {
                kept[unit + 1] += kept[unit] * FACTORS[unit];
                kept[unit] = 0;
            }
        }
        return kept;
    }

    private List<Integer> shownUnits(long[] amounts) {
        List<Integer> shown = new ArrayList<>();
        int smallest = smallestUnit();
        for (int unit = 0; unit <= smallest && shown.size() < options.parts(); unit++) {
            if (amounts[unit] > 0) {
                shown.add(unit);
            } else if (!shown.isEmpty() && options.has(Flag.SEQUENTIAL_PARTS_ONLY)) {
                break;
            }
        }
        return shown;
    }

    private int smallestUnit() {
        return IntStream.range(0, SECOND)
                .filter(unit -> isNamed("minimumUnit", unit))
                .findFirst()
                .orElse(SECOND);
    }

    private boolean isNamed(String option, int unit) {
        return options.names(option, UNITS.get(unit), SHORT_UNITS.get(unit));
    }

    private String join(List<String> parts) {
        if (options.join() instanceof PhpClosure joiner) {
            return Values.toText(joiner.invoke(PhpArray.listOf(parts)));
        }
        int last = parts.size() - 1;
        List<String> separators = separators();
        return last == 0
                ? parts.get(0)
                : String.join(separators.get(0), parts.subList(0, last)) + separators.get(1) + parts.get(last);
    }

    /** What stands between the parts, and what stands before the last. */
    private List<String> separators() {
        Object join = options.join();
        if (join instanceof PhpArray pair) {
            return List.of(Values.toText(pair.get(0L)), Values.toText(pair.get(1L)));
        }
        if (Values.isText(join)) {
            return List.of(Values.toText(join), Values.toText(join));
        }
        if (Values.isTrue(join)) {
            return language.separators();
        }
        return language.separators().get(0).isEmpty() ? List.of("", "") : List.of(" ", " ");
    }
}

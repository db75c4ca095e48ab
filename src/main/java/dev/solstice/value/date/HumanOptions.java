package dev.solstice.value.date;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of Carbon's {@code diffForHumans}, under the keys that its array of options has. */
record HumanOptions(PhpArray values) {
    static final HumanOptions DEFAULT = new HumanOptions(PhpArray.EMPTY);

    static final long RELATIVE_AUTO = 0;
    static final long ABSOLUTE = 1;
    static final long RELATIVE_TO_NOW = 2;
    static final long RELATIVE_TO_OTHER = 3;

    static final Map<String, Long> SYNTAX_CONSTANTS = Map.of(
            "DIFF_RELATIVE_AUTO", RELATIVE_AUTO,
            "DIFF_ABSOLUTE", ABSOLUTE,
            "DIFF_RELATIVE_TO_NOW", RELATIVE_TO_NOW,
            "DIFF_RELATIVE_TO_OTHER", RELATIVE_TO_OTHER);

    /** The bits of the {@code options} key. */
    enum Flag {
        NO_ZERO_DIFF(1),
        JUST_NOW(2),
        ONE_DAY_WORDS(4),
        TWO_DAY_WORDS(8),
        SEQUENTIAL_PARTS_ONLY(16),
        ROUND(32),
        FLOOR(64),
        CEIL(128);

        private final long bit;

        Flag(long bit) {
            this.bit = bit;
        }

        long bit() {
            return bit;
        }
    }

    private static final List<String> POSITIONS = List.of("other", "syntax", "short", "parts", "options");

    /** Reads the arguments that stand for {@code firstKey} and the keys after it. An array gives keys by name. */
    static HumanOptions read(Call call, String firstKey) {
        List<String> keys = POSITIONS.subList(POSITIONS.indexOf(firstKey), POSITIONS.size());
        PhpArray positional = PhpArray.EMPTY;
        PhpArray named = PhpArray.EMPTY;
        for (int i = 0; i < keys.size(); i++) {
            if (call.get(i) instanceof PhpArray array) {
                named = named.withAll(array);
            } else {
                positional = positional.with(keys.get(i), call.get(i));
            }
        }
        if (Values.isTrue(named.get("altNumbers"))) {
            throw call.unsupported("the option altNumbers");
        }
        return new HumanOptions(positional.withAll(named));
    }

    HumanOptions with(String key, @Nullable Object value) {
        return new HumanOptions(values.with(key, value));
    }

    @Nullable Object other() {
        return values.get("other");
    }

    long syntax() {
        long syntax = Values.toLong(values.get("syntax"));
        return syntax == RELATIVE_AUTO && other() == null ? RELATIVE_TO_NOW : syntax;
    }

    /** The style of the units' words, as {@link DateLanguage#amount} names it. */
    String style() {
        if (Values.isTrue(values.get("short"))) {
            return "short";
        }
        return Values.isTrue(values.get("aUnit")) ? "one" : "units";
    }

    long parts() {
        long parts = Values.toLong(values.get("parts"));
        return parts == -1 ? Long.MAX_VALUE : Math.max(1, parts);
    }

    boolean has(Flag flag) {
        return (Values.toLong(requireNonNullElse(values.get("options"), Flag.NO_ZERO_DIFF.bit())) & flag.bit()) != 0;
    }

    /** True, a string, a pair of strings or a function, or null for the language's way. */
    @Nullable Object join() {
        return values.get("join");
    }

    /** True if the option, {@code skip} or {@code minimumUnit}, names the unit in either of these spellings. */
    boolean names(String key, String unit, String shortUnit) {
        List<String> given = Values.wrap(values.get(key)).values().stream()
                .map(Values::toText)
                .toList();
        return Stream.of(unit, unit + "s", shortUnit).anyMatch(given::contains);
    }
}

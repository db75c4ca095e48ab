package dev.solstice.config;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.validation.Validator;
import dev.solstice.validation.Wording;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import java.time.Clock;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Checks environment variables against validation rules, such as {@code required|integer} or {@code in:live,test}. */
public final class RequiredValues {
    private RequiredValues() {}

    /** The rules are by the names of variables. Refuses with all that is wrong, and never shows a value. */
    public static void check(PhpArray rules, Environment environment) {
        if (rules.isEmpty()) {
            return;
        }
        PhpArray values = rules.map(
                        rule -> read(environment.getProperty(rule.key().toString()), Values.toText(rule.value())))
                .filter(value -> value.value() != null);
        Wording wording = new Wording(PhpArray.EMPTY, rules.map(PhpArray.Entry::key), key -> null);
        PhpArray errors = new Validator(
                        values, rules, wording, new Execution(new Budget(Limits.DEFAULT), Clock.systemUTC(), rules))
                .errors()
                .export();
        if (!errors.isEmpty()) {
            throw new Refusal(errors.values().stream()
                            .map(error -> Values.toText(Values.wrap(error).first()))
                            .collect(Collectors.joining(" "))
                    + " Set it in .env or in the environment.");
        }
    }

    /** In an environment, words such as "on" and "no" are booleans too. */
    private static @Nullable Object read(@Nullable String text, String rules) {
        return text != null && rules.contains("boolean") ? requireNonNullElse(Formats.truth(text), text) : text;
    }
}

package dev.solstice.validation;

import dev.solstice.value.Values;
import dev.solstice.value.date.DateParser;
import dev.solstice.value.date.FormattedDates;
import dev.solstice.value.date.PhpDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for dates. */
final class DateRules {
    private DateRules() {}

    static void addTo(RuleBook rules) {
        rules.add(
                "date",
                "The :attribute is not a valid date.",
                field -> field.value() instanceof PhpDate
                        || field.text(text -> DateParser.isCalendarDate(
                                text, field.execution().now())));
        rules.add(
                "date_format",
                "The :attribute does not match the format :format.",
                field -> field.text(text -> formats(field.arguments())
                        .anyMatch(format -> FormattedDates.fits(
                                format, text, field.execution().zone()))));
        date(rules, "after", "after", order -> order > 0);
        date(rules, "after_or_equal", "after or equal to", order -> order >= 0);
        date(rules, "before", "before", order -> order < 0);
        date(rules, "before_or_equal", "before or equal to", order -> order <= 0);
        date(rules, "date_equals", "equal to", order -> order == 0);
    }

    private static void date(RuleBook rules, String name, String relation, IntPredicate test) {
        rules.add(name, "The :attribute must be a date " + relation + " :date.", field -> {
            ZonedDateTime date = read(field, field.value());
            if (date == null) {
                return false;
            }
            Object otherField = field.valueOf(field.argument(0));
            ZonedDateTime other = read(field, otherField != null ? otherField : field.argument(0));
            if (other != null) {
                return test.test(Long.compare(date.toEpochSecond(), other.toEpochSecond()));
            }
            // In Laravel, every date comes after a missing one, and a date with a format is not compared with it at
            // all.
            return field.hasRule("date_format") ? otherField == null : test.test(1);
        });
    }

    /** Each argument is a format. So are all of them together, for a format whose commas were not quoted. */
    private static Stream<String> formats(List<String> arguments) {
        return Stream.concat(arguments.stream(), Stream.of(String.join(",", arguments)));
    }

    /** Reads a date in the field's {@code date_format} if it has one, and otherwise as {@code strtotime} does. */
    private static @Nullable ZonedDateTime read(Field field, @Nullable Object value) {
        if (value instanceof PhpDate date) {
            return date.moment();
        }
        if (!Values.isText(value) && !(value instanceof Number)) {
            return null;
        }
        String text = Values.toText(value);
        ZonedDateTime now = field.execution().now();
        return field.rules().stream()
                .filter(rule -> rule.name().equals("date_format"))
                .flatMap(rule -> formats(rule.arguments()))
                .map(format -> FormattedDates.parse("!" + format, text, now))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> DateParser.parse(text, now));
    }
}

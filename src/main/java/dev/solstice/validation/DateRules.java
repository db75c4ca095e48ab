package dev.solstice.validation;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.date.DateFormat;
import dev.solstice.value.date.DateParser;
import dev.solstice.value.date.FormattedDates;
import java.time.ZonedDateTime;
import java.util.function.IntPredicate;

/** The rules for dates. */
final class DateRules {
    private DateRules() {}

    static void addTo(RuleBook rules) {
        rules.add(
                "date",
                "The :attribute is not a valid date.",
                field -> field.text(text ->
                        DateParser.isCalendarDate(text, field.execution().now())));
        rules.add(
                "date_format",
                "The :attribute does not match the format :format.",
                field -> field.text(text -> {
                    String format = String.join(",", field.arguments());
                    ZonedDateTime date = FormattedDates.parse(
                            "!" + format, text, field.execution().now());
                    return date != null && DateFormat.format(date, format).equals(text);
                }));
        date(rules, "after", "after", order -> order > 0);
        date(rules, "after_or_equal", "after or equal to", order -> order >= 0);
        date(rules, "before", "before", order -> order < 0);
        date(rules, "before_or_equal", "before or equal to", order -> order <= 0);
        date(rules, "date_equals", "equal to", order -> order == 0);
    }

    private static void date(RuleBook rules, String name, String relation, IntPredicate test) {
        rules.add(name, "The :attribute must be a date " + relation + " :date.", field -> {
            ZonedDateTime date = field.date(field.value());
            ZonedDateTime other = field.date(requireNonNullElse(field.valueOf(field.argument(0)), field.argument(0)));
            return date != null && other != null && test.test(date.toInstant().compareTo(other.toInstant()));
        });
    }
}

package solstice.blog;

import dev.solstice.value.Comparison;
import dev.solstice.value.Execution;
import dev.solstice.value.Values;
import dev.solstice.value.date.PhpDate;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code whereYear} and its relatives compare, in the site's time zone. Databases have no common way to convert
 * between zones, so the moments that exist are tested here, and the query gets the spans of those that pass.
 */
enum DatePart {
    DATE("uuuu-MM-dd"),
    TIME("HH:mm:ss"),
    YEAR("uuuu"),
    MONTH("MM"),
    DAY("dd");

    private final String pattern;

    DatePart(String pattern) {
        this.pattern = pattern;
    }

    /** The unbroken runs of moments whose part compares so with the value. The moments must be sorted. */
    List<Selection.Span> spans(List<Instant> moments, Operator operator, @Nullable Object value, Execution execution) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
        String wanted =
                value instanceof PhpDate date ? format.format(date.moment()) : withSeconds(Values.toText(value));
        List<Selection.Span> spans = new ArrayList<>();
        boolean inSpan = false;
        for (Instant moment : moments) {
            execution.budget().step();
            boolean passes = operator.holds(Comparison.compare(format.format(moment.atZone(execution.zone())), wanted));
            if (passes) {
                Instant first = inSpan ? spans.remove(spans.size() - 1).first() : moment;
                spans.add(new Selection.Span(first, moment));
            }
            inSpan = passes;
        }
        return spans;
    }

    private static String withSeconds(String value) {
        return value.matches("\\d\\d:\\d\\d") ? value + ":00" : value;
    }
}

package dev.solstice.value.date;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpError;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;

/** The methods of PHP's {@code DateTime} and {@code DateTimeImmutable}. */
final class DateTimeMethods {
    static final Methods<PhpDate> METHODS = new Methods<PhpDate>()
            .with("format(format)", (date, call) -> DateFormat.format(date.moment(), call.string(0)))
            .with("getTimestamp()", (date, call) -> date.moment().toEpochSecond())
            .with("getOffset()", (date, call) ->
                    (long) date.moment().getOffset().getTotalSeconds())
            .with("getTimezone()", (date, call) -> new PhpZone(date.moment().getZone()))
            .with(
                    "diff(targetObject?, absolute?)",
                    (date, call) -> PhpInterval.between(date.moment(), other(date, call, 0), call.bool(1, false)))
            .with("modify(modifier)", (date, call) -> date.set(PhpDate.modify(date.moment(), call.string(0))))
            .with(
                    "setTimezone(timezone)",
                    (date, call) -> date.set(date.moment().toInstant().atZone(PhpZone.read(call.get(0)))))
            .with(
                    "setTimestamp(timestamp)",
                    (date, call) -> date.set(
                            PhpDate.ofTimestamp(call.number(0), date.moment().getZone())))
            .with(
                    "setTime(hour, minute?, second?, microsecond?)",
                    (date, call) -> date.set(withTime(date.moment(), call, 0)))
            .with("setDate(year, month, day)", (date, call) -> date.set(withDate(date.moment(), call)))
            .with(
                    "setISODate(year, week, dayOfWeek?)",
                    (date, call) -> date.set(date.moment()
                            .with(isoDate(call.integer(0, 1970), call.integer(1, 1), call.coercedInteger(2, 1)))))
            .with("add(interval)", (date, call) -> date.set(shift(date.moment(), call, 1)))
            .with("sub(interval)", (date, call) -> date.set(shift(date.moment(), call, -1)));

    private DateTimeMethods() {}

    /** The argument that a date is compared with. As in Carbon, text and "now" are in that date's time zone. */
    static ZonedDateTime other(PhpDate date, Call call, int index) {
        return CarbonFactories.resolve(call.get(index), date.moment().getZone(), call.execution());
    }

    /** Sets the hour, minute, second and microsecond that the call gives from argument {@code first} on. */
    static ZonedDateTime withTime(ZonedDateTime date, Call call, int first) {
        return PhpDate.withTime(date, call.integer(first, 0), call.integer(first + 1, 0), call.integer(first + 2, 0))
                .plusNanos(call.integer(first + 3, 0) * 1000L);
    }

    static ZonedDateTime withDate(ZonedDateTime date, Call call) {
        return PhpDate.withDate(date, call.integer(0, 1970), call.integer(1, 1), call.coercedInteger(2, 1));
    }

    /** A day of an ISO week. The first week of a year is the one that has 4 January. */
    static LocalDate isoDate(int year, int week, int dayOfWeek) {
        return LocalDate.of(year, 1, 4)
                .with(DayOfWeek.MONDAY)
                .plusWeeks(week - 1L)
                .plusDays(dayOfWeek - 1L);
    }

    /** Moves by an interval, or by text such as "2 days" or "P2D". */
    static ZonedDateTime shift(ZonedDateTime date, Call call, int sign) {
        if (call.get(0) instanceof PhpInterval interval) {
            return interval.shift(date, sign);
        }
        String text = call.string(0);
        PhpInterval interval = text.startsWith("P") ? PhpInterval.parse(text) : DateParser.interval(text);
        if (interval == null) {
            throw new PhpError("InvalidArgumentException", "an interval or words such as \"2 days\" were expected");
        }
        return interval.shift(date, sign);
    }
}

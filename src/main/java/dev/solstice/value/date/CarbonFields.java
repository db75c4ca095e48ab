package dev.solstice.value.date;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.StdClass;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.DayOfWeek;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Carbon's methods that give a date's fields, by name or all at once, and those that count in weeks. */
final class CarbonFields {
    private static final List<String> EXPORTED =
            List.of("year", "month", "day", "dayOfWeek", "dayOfYear", "hour", "minute", "second", "micro", "timestamp");

    private CarbonFields() {}

    static void addTo(Methods<PhpDate> methods) {
        methods.with("toArray()", (date, call) -> toArray(date))
                .with("toObject()", (date, call) -> new StdClass(toArray(date)))
                .with("get(name)", (date, call) -> get(date, call.string(0)))
                .with("set(name, value?)", (date, call) -> {
                    call.pairs(0).forEach(pair -> date.setProperty(pair.key().toString(), pair.value()));
                    return date;
                })
                .with("utcOffset()", (date, call) -> get(date, "offsetMinutes"))
                .with(
                        "getOffsetString(separator?)",
                        (date, call) -> DateFormat.format(date.moment(), "P").replace(":", call.coercedString(0, ":")))
                .with("valueOf()", (date, call) ->
                        (double) date.moment().toInstant().plusNanos(500_000).toEpochMilli());
        addWeeks(methods);
    }

    private static void addWeeks(Methods<PhpDate> methods) {
        for (String name : List.of("weekYear", "isoWeekYear", "weeksInYear", "isoWeeksInYear")) {
            methods.with(name + "()", (date, call) -> get(date, name));
        }
        for (String name : List.of("week", "isoWeek")) {
            methods.with(
                    name + "(week?)",
                    (date, call) -> getOrMove(date, call, Values.toLong(get(date, name)), ChronoUnit.WEEKS));
        }
        methods.with(
                        "isoWeekday(value?)",
                        (date, call) -> getOrMove(
                                date, call, date.moment().getDayOfWeek().getValue(), ChronoUnit.DAYS))
                .with("weekday(value?)", (date, call) -> getOrMove(date, call, daysIntoWeek(date), ChronoUnit.DAYS));
    }

    /** Without an argument, gives the field's current value. With one, moves the date until the field has that value. */
    private static Object getOrMove(PhpDate date, Call call, long current, ChronoUnit unit) {
        return call.has(0) ? date.set(date.moment().plus(call.integer(0, 0) - current, unit)) : (Object) current;
    }

    /** Counts from 0 for the day that starts a week in the date's language. */
    private static long daysIntoWeek(PhpDate date) {
        DayOfWeek first = date.language(date.sharedLocale()).weekFields().getFirstDayOfWeek();
        return Math.floorMod(date.moment().getDayOfWeek().getValue() - first.getValue(), 7);
    }

    private static PhpArray toArray(PhpDate date) {
        PhpArray.Builder fields = PhpArray.builder();
        EXPORTED.forEach(name -> fields.put(name, get(date, name)));
        return fields.put("formatted", date.text())
                .put("timezone", get(date, "timezone"))
                .build();
    }

    private static Object get(PhpDate date, String name) {
        Object value = date.property(name);
        if (value == null) {
            throw new PhpError("InvalidArgumentException", "a date has no property \"" + Texts.abbreviate(name) + "\"");
        }
        return value;
    }
}

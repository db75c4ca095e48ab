package dev.solstice.value.date;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** PHP's functions for timestamps. */
final class DateFunctions {
    private static final ZoneId UTC = ZoneId.of("UTC");

    private DateFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("time()", call -> call.execution().now().toEpochSecond());
        functions.add("microtime(as_float?)", call -> {
            ZonedDateTime now = call.execution().now();
            return call.bool(0, false)
                    ? (Object) (now.toEpochSecond() + now.getNano() / 1e9)
                    : "0." + DateFormat.format(now, "u00 U");
        });
        functions.add("date(format, timestamp?)", call -> DateFormat.format(at(call, 1), call.string(0)));
        functions.add(
                "gmdate(format, timestamp?)",
                call -> DateFormat.format(at(call, 1).withZoneSameInstant(ZoneId.of("GMT")), call.string(0)));
        functions.add("getdate(timestamp?)", call -> fields(at(call, 0)));
        functions.add(
                "strftime(format, timestamp?)",
                call -> Strftime.of(call.execution()).format(at(call, 1), call.string(0)));
        functions.add(
                "setlocale(category, locales, ...rest)",
                call -> Strftime.of(call.execution()).setLocale(call));
        functions.add("strtotime(datetime, baseTimestamp?)", call -> {
            ZonedDateTime date = call.string(0).isEmpty() ? null : DateParser.parse(call.string(0), at(call, 1));
            return date == null ? (Object) false : date.toEpochSecond();
        });
        functions.add(
                "mktime(hour, minute?, second?, month?, day?, year?)",
                call -> timestamp(call, call.execution().now()));
        functions.add(
                "gmmktime(hour, minute?, second?, month?, day?, year?)",
                call -> timestamp(call, call.execution().now().withZoneSameInstant(UTC)));
        functions.add(
                "checkdate(month, day, year)",
                call -> isDate(call.integer(2, 0), call.integer(0, 0), call.integer(1, 0)));
        functions.add(
                "date_default_timezone_get()", call -> call.execution().zone().getId());
    }

    static boolean isDate(int year, int month, int day) {
        return month >= 1
                && month <= 12
                && year >= 1
                && year <= Short.MAX_VALUE
                && YearMonth.of(year, month).isValidDay(day);
    }

    /** The timestamp in that argument, or now. It has no fraction of a second. */
    private static ZonedDateTime at(Call call, int index) {
        return call.has(index)
                ? PhpDate.ofTimestamp(
                        call.number(index).longValue(), call.execution().zone())
                : call.execution().now().withNano(0);
    }

    private static long timestamp(Call call, ZonedDateTime now) {
        int year = call.integer(5, now.getYear());
        ZonedDateTime day = PhpDate.withDate(
                now,
                year >= 0 && year <= 100 ? DateParts.fullYear(year) : year,
                call.integer(3, now.getMonthValue()),
                call.integer(4, now.getDayOfMonth()));
        return PhpDate.withTime(
                        day, call.integer(0, 0), call.integer(1, now.getMinute()), call.integer(2, now.getSecond()))
                .toEpochSecond();
    }

    private static PhpArray fields(ZonedDateTime date) {
        return PhpArray.builder()
                .put("seconds", (long) date.getSecond())
                .put("minutes", (long) date.getMinute())
                .put("hours", (long) date.getHour())
                .put("mday", (long) date.getDayOfMonth())
                .put("wday", Values.toLong(DateFormat.format(date, "w")))
                .put("mon", (long) date.getMonthValue())
                .put("year", (long) date.getYear())
                .put("yday", date.getDayOfYear() - 1L)
                .put("weekday", DateFormat.format(date, "l"))
                .put("month", DateFormat.format(date, "F"))
                .put(0L, date.toEpochSecond())
                .build();
    }
}

package dev.solstice.value.date;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Constants;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** PHP's date functions and classes, and Carbon's. */
public final class DateLibrary {
    private DateLibrary() {}

    public static void addTo(Builtins functions, Consumer<PhpClass> classes) {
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
                call -> DateFormat.format(at(call, 1).withZoneSameInstant(ZoneId.of("UTC")), call.string(0)));
        functions.add("strtotime(datetime, baseTimestamp?)", call -> {
            ZonedDateTime date = call.string(0).isEmpty() ? null : DateParser.parse(call.string(0), at(call, 1));
            return date == null ? (Object) false : date.toEpochSecond();
        });
        functions.add("mktime(hour, minute?, second?, month?, day?, year?)", call -> {
            ZonedDateTime now = call.execution().now();
            return PhpDate.withTime(
                            PhpDate.withDate(
                                    now,
                                    call.integer(5, now.getYear()),
                                    call.integer(3, now.getMonthValue()),
                                    call.integer(4, now.getDayOfMonth())),
                            call.integer(0, 0),
                            call.integer(1, now.getMinute()),
                            call.integer(2, now.getSecond()))
                    .toEpochSecond();
        });
        functions.add(
                "checkdate(month, day, year)",
                call -> call.integer(0, 0) >= 1
                        && call.integer(0, 0) <= 12
                        && call.integer(2, 0) >= 1
                        && call.integer(2, 0) <= Short.MAX_VALUE
                        && YearMonth.of(call.integer(2, 0), call.integer(0, 0)).isValidDay(call.integer(1, 0)));
        functions.add(
                "date_default_timezone_get()", call -> call.execution().zone().getId());
        functions.add(
                "date_create(datetime?, timezone?)",
                call -> DateParser.parse(call.string(0), call.execution().now()) == null
                        ? (Object) false
                        : create(call, PhpDate.Kind.DATE_TIME));
        functions.add(
                "date_format(object, format)",
                call -> DateFormat.format(PhpDate.read(call.get(0), call.execution()), call.string(1)));
        functions.add(
                "date_diff(baseObject, targetObject)",
                call -> PhpInterval.between(
                        PhpDate.read(call.get(0), call.execution()),
                        PhpDate.read(call.get(1), call.execution()),
                        false));
        functions.add("now(tz?)", call -> new PhpDate(nowIn(call, 0), PhpDate.Kind.CARBON));
        functions.add("today(tz?)", call -> new PhpDate(nowIn(call, 0).with(LocalTime.MIDNIGHT), PhpDate.Kind.CARBON));

        Arrays.stream(PhpDate.Kind.values()).map(DateLibrary::dateClass).forEach(classes);
        classes.accept(withFormats(new PhpClass("DateTimeInterface")));
        classes.accept(new PhpClass("DateTimeZone")
                .constructor("timezone", call -> new PhpZone(PhpZone.read(call.get(0))))
                .instances(PhpZone.METHODS));
        classes.accept(new PhpClass("DateInterval")
                .constructor("duration", call -> PhpInterval.parse(call.string(0)))
                .instances(PhpInterval.METHODS));
    }

    /** {@code new DateTime(text, zone)}, and the same for the other kinds. */
    public static PhpDate create(Call call, PhpDate.Kind kind) {
        if (call.get(0) instanceof PhpDate || call.get(0) instanceof Number) {
            ZonedDateTime date = PhpDate.read(call.get(0), call.execution());
            return new PhpDate(call.has(1) ? date.withZoneSameInstant(PhpZone.read(call.get(1))) : date, kind);
        }
        return new PhpDate(PhpDate.parse(call.string(0), nowIn(call, 1)), kind);
    }

    private static PhpClass dateClass(PhpDate.Kind kind) {
        PhpClass type = withFormats(new PhpClass(kind.className))
                .constructor("datetime?, timezone?", call -> create(call, kind))
                .method("createFromFormat(format, datetime, timezone?)", call -> {
                    ZonedDateTime date = FormattedDates.parse(call.string(0), call.string(1), nowIn(call, 2));
                    if (date == null && kind.carbon) {
                        throw new PhpError(
                                "InvalidArgumentException",
                                "\"" + Texts.abbreviate(call.string(1)) + "\" does not have the format "
                                        + Texts.abbreviate(call.string(0)));
                    }
                    return date == null ? (Object) false : new PhpDate(date, kind);
                })
                .instances(kind.carbon ? CarbonMethods.METHODS : PhpDate.METHODS);
        return kind.carbon ? withFactories(type, kind) : type;
    }

    private static PhpClass withFactories(PhpClass type, PhpDate.Kind kind) {
        Map.of("yesterday", -1, "today", 0, "tomorrow", 1)
                .forEach((name, days) -> type.method(
                        name + "(tz?)",
                        call -> new PhpDate(nowIn(call, 0).plusDays(days).with(LocalTime.MIDNIGHT), kind)));
        Arrays.stream(DayOfWeek.values()).forEach(day -> type.constant(day.name(), day.getValue() % 7L));
        return type.method("now(tz?)", call -> new PhpDate(nowIn(call, 0), kind))
                .method("parse(time?, tz?)", call -> create(call, kind))
                .method("instance(date)", call -> create(call, kind))
                .method(
                        "createFromTimestamp(timestamp, tz?)",
                        call -> new PhpDate(
                                at(call, 0).withZoneSameInstant(nowIn(call, 1).getZone()), kind))
                .method("createFromDate(year?, month?, day?, tz?)", call -> {
                    ZonedDateTime now = nowIn(call, 3);
                    return new PhpDate(
                            PhpDate.withDate(
                                    now,
                                    call.integer(0, now.getYear()),
                                    call.integer(1, now.getMonthValue()),
                                    call.integer(2, now.getDayOfMonth())),
                            kind);
                })
                .method(
                        "createFromTime(hour?, minute?, second?, tz?)",
                        call -> new PhpDate(
                                PhpDate.withTime(
                                        nowIn(call, 3), call.integer(0, 0), call.integer(1, 0), call.integer(2, 0)),
                                kind))
                .method(
                        "create(year?, month?, day?, hour?, minute?, second?, tz?)",
                        call -> Numbers.numeric(call.get(0)) == null
                                ? create(call, kind)
                                : new PhpDate(
                                        PhpDate.withTime(
                                                PhpDate.withDate(
                                                        nowIn(call, 6),
                                                        call.integer(0, 0),
                                                        call.integer(1, 1),
                                                        call.integer(2, 1)),
                                                call.integer(3, 0),
                                                call.integer(4, 0),
                                                call.integer(5, 0)),
                                        kind));
    }

    private static PhpClass withFormats(PhpClass type) {
        List.of("ATOM", "COOKIE", "ISO8601", "RFC822", "RFC1123", "RFC2822", "RFC3339", "RFC7231", "RSS", "W3C")
                .forEach(name -> type.constant(name, Constants.get("DATE_" + name)));
        return type;
    }

    private static ZonedDateTime at(Call call, int timestamp) {
        return call.has(timestamp)
                ? PhpDate.read(call.number(timestamp), call.execution())
                : call.execution().now();
    }

    private static ZonedDateTime nowIn(Call call, int zone) {
        ZonedDateTime now = call.execution().now();
        return call.has(zone) ? now.withZoneSameInstant(PhpZone.read(call.get(zone))) : now;
    }
}

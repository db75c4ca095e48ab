package dev.solstice.value.date;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.Texts;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of Carbon 2. Those that copy a date or set its fields are here, and each other family has a class. */
final class CarbonMethods {
    static final Methods<PhpDate> METHODS =
            new Methods<PhpDate>().withAll(DateTimeMethods.METHODS, Function.identity());

    static {
        CarbonArithmetic.addTo(METHODS);
        CarbonComparisons.addTo(METHODS);
        CarbonDays.addTo(METHODS);
        CarbonFields.addTo(METHODS);
        CarbonFormats.addTo(METHODS);
        addCopies();
        addSetters();
    }

    private CarbonMethods() {}

    private static void addCopies() {
        METHODS.with("copy clone()", (date, call) -> date.copy())
                .with("toImmutable()", (date, call) -> date.as(PhpDate.Kind.CARBON_IMMUTABLE))
                .with("toMutable()", (date, call) -> date.as(PhpDate.Kind.CARBON))
                .with("toDateTime toDate()", (date, call) -> date.as(PhpDate.Kind.DATE_TIME))
                .with("toDateTimeImmutable()", (date, call) -> date.as(PhpDate.Kind.DATE_TIME_IMMUTABLE));
    }

    private static void addSetters() {
        for (String name : List.of("year", "month", "day", "hour", "minute", "second", "microsecond")) {
            String setter = "set" + Texts.upperFirst(name);
            METHODS.with(
                    String.join(" ", name, name + "s", setter, setter + "s") + "(value?)",
                    (date, call) -> getOrSet(date, call, name));
        }
        METHODS.with("dayOfYear(value?)", (date, call) -> getOrSet(date, call, "dayOfYear"))
                .with("timestamp(unixTimestamp?)", (date, call) -> getOrSet(date, call, "timestamp"))
                .with(
                        "tz timezone(value?)",
                        (date, call) -> call.has(0) ? getOrSet(date, call, "tz") : date.property("tzName"))
                .with("utc()", (date, call) -> date.set(date.moment().withZoneSameInstant(ZoneId.of("UTC"))))
                .with(
                        "shiftTimezone(value)",
                        (date, call) -> date.set(date.moment().withZoneSameLocal(PhpZone.read(call.get(0)))))
                .with(
                        "setDateTime(year, month, day, hour, minute, second?, microseconds?)",
                        (date, call) -> date.set(
                                DateTimeMethods.withTime(DateTimeMethods.withDate(date.moment(), call), call, 3)))
                .with("setTimeFromTimeString(time)", (date, call) -> {
                    String time = call.string(0);
                    return date.set(PhpDate.modify(date.moment(), time.contains(":") ? time : time + ":00"));
                })
                .with(
                        "setDateFrom(date?)",
                        (date, call) -> date.set(date.moment()
                                .with(DateTimeMethods.other(date, call, 0).toLocalDate())))
                .with(
                        "setTimeFrom(date?)",
                        (date, call) -> date.set(date.moment()
                                .with(DateTimeMethods.other(date, call, 0).toLocalTime())))
                .with("midDay()", (date, call) -> date.set(date.moment().with(LocalTime.NOON)))
                .with("locale(locale?, ...fallbackLocales)", CarbonMethods::locale);
    }

    private static @Nullable Object getOrSet(PhpDate date, Call call, String property) {
        return call.has(0)
                ? date.set(requireNonNull(CarbonProperties.with(date.moment(), property, call.get(0))))
                : date.property(property);
    }

    private static Object locale(PhpDate date, Call call) {
        if (!call.has(0)) {
            return date.locale(DateLocale.of(call.execution()));
        }
        return date.setLocale(call.names(0).stream()
                .filter(locale -> DateLanguage.find(locale) != null)
                .findFirst()
                .orElse(call.string(0)));
    }
}

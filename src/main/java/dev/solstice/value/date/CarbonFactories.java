package dev.solstice.value.date;

import static dev.solstice.value.date.DateLibrary.nowIn;

import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The static methods and constants of one of Carbon's classes. */
record CarbonFactories(PhpClass type, PhpDate.Kind kind) {
    /** Reads a date as Carbon reads an argument. Text, and null for now, are taken to be in that time zone. */
    static ZonedDateTime resolve(@Nullable Object value, ZoneId zone, Execution execution) {
        if (value instanceof PhpDate || value instanceof Number) {
            return PhpDate.read(value, execution);
        }
        ZonedDateTime date =
                DateParser.parse(Values.toText(value), execution.now().withZoneSameInstant(zone));
        return date != null ? date : PhpDate.read(value, execution);
    }

    static PhpClass withConstants(PhpClass type) {
        for (DayOfWeek day : DayOfWeek.values()) {
            type.constant(day.name(), day.getValue() % 7L);
        }
        for (Month month : Month.values()) {
            type.constant(month.name(), (long) month.getValue());
        }
        for (HumanOptions.Flag flag : HumanOptions.Flag.values()) {
            type.constant(flag.name(), flag.bit());
        }
        HumanOptions.SYNTAX_CONSTANTS.forEach(type::constant);
        return type.constant("DEFAULT_TO_STRING_FORMAT", "Y-m-d H:i:s");
    }

    PhpClass addAll() {
        addFromText();
        addFromNumbers();
        addLocales();
        return withConstants(type);
    }

    private void addFromText() {
        add("now(tz?)", call -> nowIn(call, 0));
        add("yesterday(tz?)", call -> CarbonUnit.DAY.start(nowIn(call, 0).minusDays(1)));
        add("today(tz?)", call -> CarbonUnit.DAY.start(nowIn(call, 0)));
        add("tomorrow(tz?)", call -> CarbonUnit.DAY.start(nowIn(call, 0).plusDays(1)));
        add("createFromTimeString(time, tz?)", call -> PhpDate.modify(nowIn(call, 1), call.string(0)));
        add("parseFromLocale(time, locale?, tz?)", call -> {
            String locale = call.string(1, DateLocale.of(call.execution()).name());
            return PhpDate.parse(DateLanguage.orEnglish(locale).names().toEnglish(call.string(0)), nowIn(call, 2));
        });
        add(
                "createFromFormat(format, time, tz?)",
                call -> readFormat(call.string(0), DateLibrary.textFor(kind, call, 1), nowIn(call, 2)));
        add(
                "createFromLocaleFormat(format, locale, time, tz?)",
                call -> readFormat(
                        call.string(0),
                        DateLanguage.orEnglish(call.string(1)).names().toEnglish(call.string(2)),
                        nowIn(call, 3)));
        type.method("parse(time?, tz?)", call -> DateLibrary.create(call, kind))
                .method(
                        "instance(date)",
                        call -> call.get(0) instanceof PhpDate date && date.kind().carbon
                                ? date.as(kind)
                                : DateLibrary.create(call, kind))
                .method("make(var)", call -> Values.isBlank(call.get(0)) ? null : DateLibrary.create(call, kind))
                .method(
                        "hasFormat(date, format)",
                        call -> FormattedDates.fits(
                                call.string(1), call.string(0), call.execution().zone()));
    }

    private void addFromNumbers() {
        add("createFromTimestamp(timestamp, tz?)", call -> PhpDate.ofTimestamp(call.number(0), zone(call, 1)));
        add("createFromTimestampUTC(timestamp)", call -> PhpDate.ofTimestamp(call.number(0), Zones.of("+00:00")));
        add(
                "createFromTimestampMs(timestamp, tz?)",
                call -> PhpDate.ofTimestamp(call.number(0).doubleValue() / 1000, zone(call, 1)));
        add("createFromDate(year?, month?, day?, tz?)", call -> onDate(call, nowIn(call, 3), null));
        add(
                "createMidnightDate(year?, month?, day?, tz?)",
                call -> CarbonUnit.DAY.start(onDate(call, nowIn(call, 3), null)));
        add("createFromTime(hour?, minute?, second?, tz?)", call -> atTime(call, 0, nowIn(call, 3)));
        add("create(year?, month?, day?, hour?, minute?, second?, tz?)", call -> {
            if (call.has(0) && Numbers.numeric(call.get(0)) == null) {
                return DateLibrary.create(call, kind).moment();
            }
            return atTime(call, 3, onDate(call, nowIn(call, 6), 1));
        });
    }

    private void addLocales() {
        type.method("getLocale()", call -> DateLocale.of(call.execution()).name())
                .method("setLocale(locale)", call -> {
                    boolean known = DateLanguage.find(call.string(0)) != null;
                    if (known) {
                        DateLocale.of(call.execution()).set(call.string(0));
                    }
                    return known;
                })
                .method(
                        "getFallbackLocale()",
                        call -> DateLocale.of(call.execution()).fallback())
                .method("setFallbackLocale(locale)", call -> {
                    DateLocale.of(call.execution()).setFallback(call.string(0));
                    return null;
                });
    }

    private void add(String signature, Function<Call, ZonedDateTime> moment) {
        type.method(signature, call -> new PhpDate(moment.apply(call), kind, call.execution()));
    }

    private static ZonedDateTime readFormat(String format, String text, ZonedDateTime now) {
        ZonedDateTime date = FormattedDates.parse(format, text, now);
        if (date == null) {
            throw new PhpError(
                    "InvalidArgumentException",
                    "\"" + Texts.abbreviate(text) + "\" does not have the format " + Texts.abbreviate(format));
        }
        return date;
    }

    private static ZoneId zone(Call call, int index) {
        return call.has(index)
                ? PhpZone.read(call.get(index))
                : call.execution().zone();
    }

    private static ZonedDateTime onDate(Call call, ZonedDateTime now, @Nullable Integer omitted) {
        return PhpDate.withDate(
                now,
                call.integer(0, now.getYear()),
                field(call, 1, now.getMonthValue(), omitted),
                field(call, 2, now.getDayOfMonth(), omitted));
    }

    private static ZonedDateTime atTime(Call call, int first, ZonedDateTime now) {
        return PhpDate.withTime(
                now,
                field(call, first, now.getHour(), 0),
                field(call, first + 1, now.getMinute(), 0),
                field(call, first + 2, now.getSecond(), 0));
    }

    /** Carbon takes null for the current value. An argument that is left out has a default, if there is one. */
    private static int field(Call call, int index, int current, @Nullable Integer omitted) {
        return index >= call.count() && omitted != null ? omitted : call.integer(index, current);
    }
}

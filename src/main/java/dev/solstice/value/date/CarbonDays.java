package dev.solstice.value.date;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.Values;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.Function;

/** Carbon's methods that go to a certain day, such as next Friday or the last Monday of the month. */
final class CarbonDays {
    private CarbonDays() {}

    static void addTo(Methods<PhpDate> methods) {
        addWeekdays(methods);
        List.of(CarbonUnit.MONTH, CarbonUnit.QUARTER, CarbonUnit.YEAR).forEach(period -> addDaysOf(methods, period));
        addNeighbours(methods, "next", 1);
        addNeighbours(methods, "previous", -1);
    }

    /** The methods that take a day of the week. */
    private static void addWeekdays(Methods<PhpDate> methods) {
        methods.with(
                        "startOfWeek(weekStartsAt?)",
                        (date, call) ->
                                toDay(date, TemporalAdjusters.previousOrSame(weekday(call, 0, date.firstDayOfWeek()))))
                .with("endOfWeek(weekEndsAt?)", (date, call) -> {
                    DayOfWeek last = weekday(call, 0, date.firstDayOfWeek().minus(1));
                    return date.set(CarbonUnit.DAY.end(date.moment().with(TemporalAdjusters.nextOrSame(last))));
                })
                .with("next(modifier?)", (date, call) -> step(date, call, "next ", TemporalAdjusters::next))
                .with("previous(modifier?)", (date, call) -> step(date, call, "last ", TemporalAdjusters::previous));
    }

    private static void addDaysOf(Methods<PhpDate> methods, CarbonUnit period) {
        methods.with("firstOf" + period.title() + "(dayOfWeek?)", (date, call) -> {
                    ZonedDateTime first = period.start(date.moment());
                    return date.set(first.with(TemporalAdjusters.nextOrSame(weekday(call, 0, first.getDayOfWeek()))));
                })
                .with("lastOf" + period.title() + "(dayOfWeek?)", (date, call) -> {
                    ZonedDateTime last = CarbonUnit.DAY.start(period.end(date.moment()));
                    return date.set(last.with(TemporalAdjusters.previousOrSame(weekday(call, 0, last.getDayOfWeek()))));
                })
                .with("nthOf" + period.title() + "(nth, dayOfWeek)", (date, call) -> {
                    ZonedDateTime day = period.start(date.moment())
                            .with(TemporalAdjusters.nextOrSame(weekday(call, 1, DayOfWeek.SUNDAY)))
                            .plusWeeks(call.integer(0, 1) - 1L);
                    return period.isSame(date.moment(), day) ? date.set(day) : (Object) false;
                });
    }

    /** Adds the methods that go to the nearest weekday, or day of a weekend, in one direction. They keep the time. */
    private static void addNeighbours(Methods<PhpDate> methods, String direction, int step) {
        methods.with(direction + "Weekday()", (date, call) -> date.set(neighbour(date.moment(), step, false)))
                .with(direction + "WeekendDay()", (date, call) -> date.set(neighbour(date.moment(), step, true)));
    }

    private static ZonedDateTime neighbour(ZonedDateTime date, int step, boolean onWeekend) {
        ZonedDateTime day = date.plusDays(step);
        while (isWeekend(day.getDayOfWeek()) != onWeekend) {
            day = day.plusDays(step);
        }
        return day;
    }

    static boolean isWeekend(DayOfWeek day) {
        return day == DayOfWeek.SATURDAY || day == DayOfWeek.SUNDAY;
    }

    /** Carbon numbers the days from 0 for Sunday. */
    private static DayOfWeek weekday(Call call, int index, DayOfWeek fallback) {
        return call.has(index) ? DayOfWeek.SUNDAY.plus(call.integer(index, 0)) : fallback;
    }

    private static PhpDate step(PhpDate date, Call call, String word, Function<DayOfWeek, TemporalAdjuster> toWeekday) {
        if (Values.isText(call.get(0))) {
            return date.set(PhpDate.modify(date.moment(), word + call.string(0)));
        }
        return toDay(date, toWeekday.apply(weekday(call, 0, date.moment().getDayOfWeek())));
    }

    private static PhpDate toDay(PhpDate date, TemporalAdjuster day) {
        return date.set(CarbonUnit.DAY.start(date.moment().with(day)));
    }
}

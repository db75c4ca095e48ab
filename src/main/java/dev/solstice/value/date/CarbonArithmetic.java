package dev.solstice.value.date;

import static dev.solstice.value.date.DateTimeMethods.other;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.Numbers;
import dev.solstice.value.Values;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Carbon's methods that move a date, or measure the distance to another. */
final class CarbonArithmetic {
    private CarbonArithmetic() {}

    static void addTo(Methods<PhpDate> methods) {
        addSteps(methods, "add", 1);
        addSteps(methods, "sub", -1);
        methods.with("subtract(unit, value?, overflow?)", (date, call) -> date.set(shift(date.moment(), call, -1)));
        Arrays.stream(CarbonUnit.values()).forEach(unit -> addBoundsAndDistances(methods, unit));
        addWeekdays(methods);
        methods.with(
                        "startOf(unit)",
                        (date, call) ->
                                date.set(CarbonUnit.named(call.string(0)).start(date.moment())))
                .with(
                        "endOf(unit)",
                        (date, call) ->
                                date.set(CarbonUnit.named(call.string(0)).end(date.moment())))
                .with(
                        "diffInMilliseconds(date?, absolute?)",
                        (date, call) -> signed(ChronoUnit.MILLIS.between(date.moment(), other(date, call, 0)), call))
                .with(
                        "diffInWeekdays(date?, absolute?)",
                        (date, call) -> signed(weekdaysBetween(date.moment(), other(date, call, 0)), call));
    }

    private static void addSteps(Methods<PhpDate> methods, String verb, int sign) {
        methods.with(verb + "(unit, value?, overflow?)", (date, call) -> date.set(shift(date.moment(), call, sign)))
                .with(
                        spellings(verb + "Weekday", ""),
                        (date, call) -> date.set(PhpDate.modify(date.moment(), sign * steps(call) + " weekdays")));
        for (CarbonUnit unit : CarbonUnit.values()) {
            String name = verb + unit.title();
            methods.with(spellings(name, ""), (date, call) -> date.set(unit.add(date.moment(), sign * steps(call))));
            for (String suffix : unit.canOverflow() ? List.of("NoOverflow", "WithoutOverflow") : List.<String>of()) {
                methods.with(
                        spellings(name, suffix),
                        (date, call) -> date.set(unit.addWithoutOverflow(date.moment(), sign * steps(call))));
            }
        }
    }

    /** Without an argument, a date moves by one unit. With null, it stays. */
    private static long steps(Call call) {
        return call.count() == 0 ? 1 : call.integer(0, 0);
    }

    private static String spellings(String singular, String suffix) {
        return singular + suffix + " " + singular + "s" + suffix + "(value?)";
    }

    private static void addBoundsAndDistances(Methods<PhpDate> methods, CarbonUnit unit) {
        String name = unit.title();
        methods.with("startOf" + name + "()", (date, call) -> date.set(unit.start(date.moment())))
                .with("endOf" + name + "()", (date, call) -> date.set(unit.end(date.moment())))
                .with(
                        "diffIn" + name + "s(date?, absolute?)",
                        (date, call) -> signed(unit.between(date.moment(), other(date, call, 0)), call))
                .with("floatDiffIn" + name + "s(date?, absolute?)", (date, call) -> {
                    double distance = unit.fractionBetween(date.moment(), other(date, call, 0));
                    return call.bool(1, true) ? Math.abs(distance) : distance;
                });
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
                .with("previous(modifier?)", (date, call) -> step(date, call, "last ", TemporalAdjusters::previous))
                .with(
                        "firstOfMonth(dayOfWeek?)",
                        (date, call) -> toDay(
                                date,
                                call.has(0)
                                        ? TemporalAdjusters.firstInMonth(weekday(call, 0, DayOfWeek.MONDAY))
                                        : TemporalAdjusters.firstDayOfMonth()))
                .with(
                        "lastOfMonth(dayOfWeek?)",
                        (date, call) -> toDay(
                                date,
                                call.has(0)
                                        ? TemporalAdjusters.lastInMonth(weekday(call, 0, DayOfWeek.MONDAY))
                                        : TemporalAdjusters.lastDayOfMonth()));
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

    /** Moves by an interval, or by an amount and a unit in either order. */
    private static ZonedDateTime shift(ZonedDateTime date, Call call, int sign) {
        if (!call.has(1)) {
            return DateTimeMethods.shift(date, call, sign);
        }
        int amountIndex = Numbers.numeric(call.get(0)) == null ? 1 : 0;
        long amount = (long) sign * call.integer(amountIndex, 1);
        String unit = call.string(1 - amountIndex);
        return call.bool(2, true)
                ? PhpDate.modify(date, unit.startsWith("quarter") ? amount * 3 + " months" : amount + " " + unit)
                : CarbonUnit.named(unit).addWithoutOverflow(date, amount);
    }

    private static long signed(long distance, Call call) {
        return call.bool(1, true) ? Math.abs(distance) : distance;
    }

    /** Counts Mondays to Fridays, with the day of the earlier date but without that of the later. */
    private static long weekdaysBetween(ZonedDateTime from, ZonedDateTime to) {
        if (to.isBefore(from)) {
            return -weekdaysBetween(to, from);
        }
        LocalDate first = from.toLocalDate();
        long days = ChronoUnit.DAYS.between(first, to.toLocalDate());
        return days / 7 * 5
                + first.datesUntil(first.plusDays(days % 7))
                        .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                        .count();
    }
}

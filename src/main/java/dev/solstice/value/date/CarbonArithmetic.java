package dev.solstice.value.date;

import static dev.solstice.value.date.DateTimeMethods.other;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.Numbers;
import dev.solstice.value.Texts;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;

/** Carbon's methods that move a date, or measure the distance to another. */
final class CarbonArithmetic {
    private CarbonArithmetic() {}

    static void addTo(Methods<PhpDate> methods) {
        addSteps(methods, "add", 1);
        addSteps(methods, "sub", -1);
        methods.with("subtract(unit, value?, overflow?)", (date, call) -> date.set(shift(date.moment(), call, -1)));
        Arrays.stream(CarbonUnit.values()).forEach(unit -> addBoundsAndDistances(methods, unit));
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
                        (date, call) -> signed(daysBetween(date.moment(), other(date, call, 0), false), call))
                .with(
                        "diffInWeekendDays(date?, absolute?)",
                        (date, call) -> signed(daysBetween(date.moment(), other(date, call, 0), true), call))
                .with(
                        "secondsSinceMidnight()",
                        (date, call) -> ChronoUnit.SECONDS.between(CarbonUnit.DAY.start(date.moment()), date.moment()))
                .with(
                        "secondsUntilEndOfDay()",
                        (date, call) -> ChronoUnit.SECONDS.between(date.moment(), CarbonUnit.DAY.end(date.moment())));
        for (ChronoUnit unit : List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS)) {
            methods.with(
                    "diffInReal" + Texts.title(unit.name()) + "(date?, absolute?)",
                    (date, call) -> signed(unit.between(date.moment(), other(date, call, 0)), call));
        }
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
                    return call.coercedBool(1, true) ? Math.abs(distance) : distance;
                });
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
        return call.coercedBool(1, true) ? Math.abs(distance) : distance;
    }

    /** Counts the weekdays or the days of weekends, with the day of the earlier date but without that of the later. */
    private static long daysBetween(ZonedDateTime from, ZonedDateTime to, boolean onWeekends) {
        if (to.isBefore(from)) {
            return -daysBetween(to, from, onWeekends);
        }
        LocalDate first = from.toLocalDate();
        long days = ChronoUnit.DAYS.between(first, to.toLocalDate());
        return days / 7 * (onWeekends ? 2 : 5)
                + first.datesUntil(first.plusDays(days % 7))
                        .filter(day -> CarbonDays.isWeekend(day.getDayOfWeek()) == onWeekends)
                        .count();
    }
}

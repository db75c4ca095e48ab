package dev.solstice.value.date;

import static dev.solstice.value.date.DateTimeMethods.other;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Carbon's methods that compare a date with another, or ask what kind of day it is. */
final class CarbonComparisons {
    private CarbonComparisons() {}

    static void addTo(Methods<PhpDate> methods) {
        addOrder(methods, "eq equalTo", order -> order == 0);
        addOrder(methods, "ne notEqualTo", order -> order != 0);
        addOrder(methods, "gt greaterThan isAfter", order -> order > 0);
        addOrder(methods, "gte greaterThanOrEqualTo", order -> order >= 0);
        addOrder(methods, "lt lessThan isBefore", order -> order < 0);
        addOrder(methods, "lte lessThanOrEqualTo", order -> order <= 0);
        methods.with(
                        "between isBetween(date1, date2, equal?)",
                        (date, call) -> isBetween(date, call, call.coercedBool(2, true)))
                .with("betweenIncluded(date1, date2)", (date, call) -> isBetween(date, call, true))
                .with("betweenExcluded(date1, date2)", (date, call) -> isBetween(date, call, false))
                .with(
                        "min minimum(date?)",
                        (date, call) -> order(date, call, 0) < 0 ? date : date.at(other(date, call, 0)))
                .with(
                        "max maximum(date?)",
                        (date, call) -> order(date, call, 0) > 0 ? date : date.at(other(date, call, 0)))
                .with(
                        "isPast()",
                        (date, call) -> date.moment().isBefore(call.execution().now()))
                .with(
                        "isFuture()",
                        (date, call) -> date.moment().isAfter(call.execution().now()));
        addSamePeriods(methods);
        addKindsOfDay(methods);
        addTimesOfDay(methods);
        methods.with("closest(date1, date2)", (date, call) -> call.get(compareDistances(date, call) < 0 ? 0 : 1))
                .with("farthest(date1, date2)", (date, call) -> call.get(compareDistances(date, call) > 0 ? 0 : 1));
    }

    private static void addOrder(Methods<PhpDate> methods, String names, IntPredicate test) {
        methods.with(names + "(date)", (date, call) -> test.test(order(date, call, 0)));
    }

    private static void addSamePeriods(Methods<PhpDate> methods) {
        for (CarbonUnit unit : CarbonUnit.values()) {
            methods.with(
                    "isSame" + unit.title() + "(date?)",
                    (date, call) -> unit.isSame(date.moment(), other(date, call, 0)));
            addPeriodFromNow(methods, "isLast" + unit.title(), unit, -1);
            addPeriodFromNow(methods, "isCurrent" + unit.title(), unit, 0);
            addPeriodFromNow(methods, "isNext" + unit.title(), unit, 1);
        }
        addPeriodFromNow(methods, "isYesterday", CarbonUnit.DAY, -1);
        addPeriodFromNow(methods, "isToday", CarbonUnit.DAY, 0);
        addPeriodFromNow(methods, "isTomorrow", CarbonUnit.DAY, 1);
        for (CarbonUnit unit : Arrays.asList(CarbonUnit.MONTH, CarbonUnit.QUARTER)) {
            methods.with("isSame" + unit.title() + "(date?, ofSameYear?)", (date, call) -> {
                ZonedDateTime other = other(date, call, 0);
                return unit.isSame(
                        date.moment(),
                        call.coercedBool(1, true)
                                ? other
                                : other.withYear(date.moment().getYear()));
            });
        }
        methods.with("isSameAs(format, date?)", (date, call) -> isSameAs(call.string(0), date, other(date, call, 1)))
                .with("isBirthday(date?)", (date, call) -> isSameAs("md", date, other(date, call, 0)));
    }

    private static void addPeriodFromNow(Methods<PhpDate> methods, String name, CarbonUnit unit, int distance) {
        methods.with(name + "()", (date, call) -> {
            ZonedDateTime now =
                    call.execution().now().withZoneSameInstant(date.moment().getZone());
            return unit.isSame(date.moment(), unit.addWithoutOverflow(now, distance));
        });
    }

    private static void addKindsOfDay(Methods<PhpDate> methods) {
        for (DayOfWeek day : DayOfWeek.values()) {
            methods.with(
                    "is" + Texts.title(day.name()) + "()",
                    (date, call) -> date.moment().getDayOfWeek() == day);
        }
        methods.with(
                        "isWeekend()",
                        (date, call) -> CarbonDays.isWeekend(date.moment().getDayOfWeek()))
                .with(
                        "isWeekday()",
                        (date, call) -> !CarbonDays.isWeekend(date.moment().getDayOfWeek()))
                .with(
                        "isLeapYear()",
                        (date, call) -> date.moment().toLocalDate().isLeapYear())
                .with(
                        "isLastOfMonth()",
                        (date, call) -> date.moment().plusDays(1).getDayOfMonth() == 1)
                .with("isDayOfWeek(dayOfWeek)", CarbonComparisons::isDayOfWeek)
                .with("isDST()", (date, call) -> date.property("dst"))
                .with("isUtc()", (date, call) -> date.property("utc"));
    }

    private static void addTimesOfDay(Methods<PhpDate> methods) {
        methods.with("isStartOfDay isMidnight(checkMicroseconds?)", (date, call) -> isAt("00:00:00.000000", date, call))
                .with("isEndOfDay(checkMicroseconds?)", (date, call) -> isAt("23:59:59.999999", date, call))
                .with("isMidday()", (date, call) -> isAt("12:00:00.000000", date, call));
    }

    /** The microseconds count only if the first argument is true. */
    private static boolean isAt(String time, PhpDate date, Call call) {
        return time.startsWith(DateFormat.format(date.moment(), call.bool(0, false) ? "H:i:s.u" : "H:i:s"));
    }

    /** The day is its English name, or its number from 0 for Sunday. */
    private static boolean isDayOfWeek(PhpDate date, Call call) {
        return call.string(0)
                .equalsIgnoreCase(DateFormat.format(date.moment(), Values.isText(call.get(0)) ? "l" : "w"));
    }

    /** Negative if the first argument is nearer to the date than the second. */
    private static int compareDistances(PhpDate date, Call call) {
        Duration first = Duration.between(date.moment(), other(date, call, 0));
        Duration second = Duration.between(date.moment(), other(date, call, 1));
        return first.abs().compareTo(second.abs());
    }

    private static boolean isSameAs(String format, PhpDate date, ZonedDateTime other) {
        return DateFormat.format(date.moment(), format).equals(DateFormat.format(other, format));
    }

    private static boolean isBetween(PhpDate date, Call call, boolean inclusive) {
        int sides = order(date, call, 0) * order(date, call, 1);
        return sides < 0 || (inclusive && sides == 0);
    }

    private static int order(PhpDate date, Call call, int index) {
        return date.compareWith(new PhpDate(other(date, call, index)));
    }
}

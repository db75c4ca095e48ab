package dev.solstice.value.date;

import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;
import java.util.Arrays;

/** The units in the names of Carbon's methods, such as {@code addDays} and {@code startOfWeek}. */
enum CarbonUnit {
    SECOND(ChronoUnit.SECONDS),
    MINUTE(ChronoUnit.MINUTES),
    HOUR(ChronoUnit.HOURS),
    DAY(ChronoUnit.DAYS),
    WEEK(ChronoUnit.WEEKS),
    MONTH(ChronoUnit.MONTHS),
    QUARTER(IsoFields.QUARTER_YEARS),
    YEAR(ChronoUnit.YEARS);

    private final TemporalUnit unit;

    CarbonUnit(TemporalUnit unit) {
        this.unit = unit;
    }

    /** The unit with a name such as "day" or "days". */
    static CarbonUnit named(String name) {
        return Arrays.stream(values())
                .filter(unit -> name.equalsIgnoreCase(unit.name()) || name.equalsIgnoreCase(unit.name() + "s"))
                .findFirst()
                .orElseThrow(() -> new PhpError(
                        "InvalidArgumentException", "\"" + Texts.abbreviate(name) + "\" is not a unit of time"));
    }

    String title() {
        return Texts.title(name());
    }

    /** True if adding this unit can lead to a day that the month does not have. */
    boolean canOverflow() {
        return compareTo(MONTH) >= 0;
    }

    /** As in PHP, 31 January and a month is in March. */
    ZonedDateTime add(ZonedDateTime date, long amount) {
        if (!canOverflow()) {
            return date.plus(amount, unit);
        }
        return date.with(date.toLocalDate().withDayOfMonth(1).plus(amount, unit).plusDays(date.getDayOfMonth() - 1L));
    }

    /** Here 31 January and a month is the last day of February. */
    ZonedDateTime addWithoutOverflow(ZonedDateTime date, long amount) {
        return date.plus(amount, unit);
    }

    ZonedDateTime start(ZonedDateTime date) {
        return switch (this) {
            case WEEK -> DAY.start(date.with(DayOfWeek.MONDAY));
            case MONTH -> DAY.start(date.withDayOfMonth(1));
            case QUARTER -> DAY.start(date.with(IsoFields.DAY_OF_QUARTER, 1));
            case YEAR -> DAY.start(date.withDayOfYear(1));
            default -> date.truncatedTo(unit);
        };
    }

    ZonedDateTime end(ZonedDateTime date) {
        return start(date).plus(1, unit).minus(1, ChronoUnit.MICROS);
    }

    /** The whole units between two dates. As in Carbon 2, a day counts as 24 hours even if the clocks change. */
    long between(ZonedDateTime from, ZonedDateTime to) {
        if (to.isBefore(from)) {
            return -between(to.withZoneSameInstant(canOverflow() ? from.getZone() : to.getZone()), from);
        }
        if (!canOverflow()) {
            PhpInterval interval = PhpInterval.between(from, to, true);
            return interval.time().plusDays(interval.totalDays()).dividedBy(unit.getDuration());
        }
        LocalDateTime start = from.toLocalDateTime();
        LocalDateTime end = to.withZoneSameInstant(from.getZone()).toLocalDateTime();
        long months = YearMonth.from(start).until(YearMonth.from(end), ChronoUnit.MONTHS);
        boolean incomplete = withinMonth(end).compareTo(withinMonth(start)) < 0;
        return (incomplete ? months - 1 : months) / unit.getDuration().dividedBy(ChronoUnit.MONTHS.getDuration());
    }

    private static Duration withinMonth(LocalDateTime time) {
        return Duration.ofDays(time.getDayOfMonth())
                .plusNanos(time.toLocalTime().toNanoOfDay());
    }

    /** Like {@link #between}, with the part of a unit that is left over. */
    double fractionBetween(ZonedDateTime from, ZonedDateTime to) {
        if (to.isBefore(from)) {
            return -fractionBetween(to, from);
        }
        long whole = unit.between(from, to);
        ZonedDateTime reached = from.plus(whole, unit);
        return whole
                + (double) ChronoUnit.MICROS.between(reached, to)
                        / ChronoUnit.MICROS.between(reached, from.plus(whole + 1, unit));
    }

    /** Each date is read in its own time zone. */
    boolean isSame(ZonedDateTime one, ZonedDateTime other) {
        return start(one).toLocalDateTime().equals(start(other).toLocalDateTime());
    }
}

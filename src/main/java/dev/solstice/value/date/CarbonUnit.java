package dev.solstice.value.date;

import dev.solstice.value.Texts;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** The units in the names of Carbon's methods, such as {@code addDays} and {@code startOfWeek}. */
enum CarbonUnit {
    SECOND(ChronoUnit.SECONDS, "Y-m-d H:i:s"),
    MINUTE(ChronoUnit.MINUTES, "Y-m-d H:i"),
    HOUR(ChronoUnit.HOURS, "Y-m-d H"),
    DAY(ChronoUnit.DAYS, "Y-m-d"),
    WEEK(ChronoUnit.WEEKS, "o-W"),
    MONTH(ChronoUnit.MONTHS, "Y-m"),
    YEAR(ChronoUnit.YEARS, "Y");

    private final ChronoUnit unit;
    /** The same for two dates in the same one of these. */
    private final String identity;

    CarbonUnit(ChronoUnit unit, String identity) {
        this.unit = unit;
        this.identity = identity;
    }

    String title() {
        return Texts.title(name());
    }

    /** As in PHP, 31 January and a month is in March. */
    ZonedDateTime add(ZonedDateTime date, long amount) {
        return compareTo(MONTH) < 0
                ? date.plus(amount, unit)
                : date.withDayOfMonth(1).plus(amount, unit).plusDays(date.getDayOfMonth() - 1L);
    }

    ZonedDateTime start(ZonedDateTime date) {
        return switch (this) {
            case WEEK -> DAY.start(date.with(DayOfWeek.MONDAY));
            case MONTH -> DAY.start(date.withDayOfMonth(1));
            case YEAR -> DAY.start(date.withDayOfYear(1));
            default -> date.truncatedTo(unit);
        };
    }

    ZonedDateTime end(ZonedDateTime date) {
        return start(date).plus(1, unit).minus(1, ChronoUnit.MICROS);
    }

    long between(ZonedDateTime from, ZonedDateTime to) {
        return unit.between(from, to);
    }

    boolean isSame(ZonedDateTime one, ZonedDateTime other) {
        return DateFormat.format(one, identity).equals(DateFormat.format(other, identity));
    }
}

package dev.solstice.value.date;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import org.jspecify.annotations.Nullable;

/**
 * What a date's text said, piece by piece. As in PHP, the absolute parts apply before the relative ones wherever they
 * were written, and a day that its month does not have runs over into the next.
 */
final class DateParts {
    private @Nullable Integer year;
    private @Nullable Integer month;
    private @Nullable Integer day;
    private @Nullable Duration time;
    private @Nullable ZoneId zone;
    private @Nullable Long timestamp;
    private boolean startOfDay;
    private boolean dated;
    private boolean contradictory;
    private long months;
    private long days;
    private long workdays;
    private long seconds;
    private @Nullable DayOfWeek weekday;
    private int weekdayCount;
    private boolean sameWeek;
    private @Nullable TemporalAdjuster withinMonth;

    void date(@Nullable Integer year, int month, @Nullable Integer day) {
        this.year = year == null ? this.year : year;
        this.month = month;
        this.day = day;
        contradictory |= dated;
        dated = true;
    }

    void year(int year) {
        this.year = year;
    }

    void time(int hours, int minutes, int seconds, long nanos) {
        time = Duration.ofHours(hours).plusMinutes(minutes).plusSeconds(seconds).plusNanos(nanos);
    }

    DateParts startOfDay() {
        time = null;
        startOfDay = true;
        return this;
    }

    void zone(ZoneId zone) {
        contradictory |= this.zone != null && zone instanceof ZoneOffset;
        this.zone = this.zone == null ? zone : this.zone;
    }

    void timestamp(long epochSeconds) {
        timestamp = epochSeconds;
    }

    void shift(long amount, String unit) {
        switch (unit) {
            case "year" -> months += amount * 12;
            case "month" -> months += amount;
            case "fortnight" -> days += amount * 14;
            case "week" -> days += amount * 7;
            case "day" -> days += amount;
            case "weekday" -> workdays += amount;
            case "hour" -> seconds += amount * 3600;
            case "min", "minute" -> seconds += amount * 60;
            default -> seconds += amount;
        }
    }

    /** "next week", which means its Monday unless another day is named. */
    void week(int count) {
        shift(count, "week");
        sameWeek = true;
    }

    /** "ago". */
    void invert() {
        months = -months;
        days = -days;
        workdays = -workdays;
        seconds = -seconds;
    }

    /** A count of 0 is today or later, 1 is the next after today, and -1 the last before it. */
    void weekday(int count, DayOfWeek weekday) {
        this.weekday = weekday;
        this.weekdayCount = count;
        startOfDay = true;
    }

    void weekdayOfMonth(int count, DayOfWeek weekday) {
        withinMonth = TemporalAdjusters.dayOfWeekInMonth(count == 0 ? 1 : count, weekday);
        startOfDay = true;
    }

    void dayOfMonth(boolean first) {
        withinMonth = first ? TemporalAdjusters.firstDayOfMonth() : TemporalAdjusters.lastDayOfMonth();
    }

    /** A date without a time is at midnight when read, but keeps the time of the {@code base} that it modifies. */
    ZonedDateTime resolve(ZonedDateTime base, boolean modifying) {
        if (contradictory) {
            throw new DateTimeException("two dates or two zones were given");
        }
        ZonedDateTime start =
                timestamp == null ? base : Instant.ofEpochSecond(timestamp).atZone(ZoneOffset.UTC);
        LocalDate date = resolveDate(start.toLocalDate());
        LocalDateTime local = time != null
                ? date.atStartOfDay().plus(time)
                : startOfDay || (dated && !modifying) ? date.atStartOfDay() : date.atTime(start.toLocalTime());
        return ZonedDateTime.ofLocal(local, zone == null ? start.getZone() : zone, start.getOffset())
                .plusSeconds(seconds);
    }

    private LocalDate resolveDate(LocalDate base) {
        LocalDate firstOfMonth = LocalDate.of(requireNonNullElse(year, base.getYear()), 1, 1)
                .plusMonths(requireNonNullElse(month, base.getMonthValue()) - 1L);
        if (withinMonth != null) {
            return firstOfMonth.plusMonths(months).with(withinMonth).plusDays(days);
        }
        LocalDate date = toWeekday(firstOfMonth.plusDays(requireNonNullElse(day, base.getDayOfMonth()) - 1L));
        return plusWorkdays(date.withDayOfMonth(1).plusMonths(months).plusDays(date.getDayOfMonth() - 1 + days));
    }

    private LocalDate toWeekday(LocalDate date) {
        if (weekday == null) {
            return sameWeek ? date.with(DayOfWeek.MONDAY) : date;
        }
        if (sameWeek) {
            return date.with(weekday);
        }
        if (weekdayCount == 0) {
            return date.with(TemporalAdjusters.nextOrSame(weekday));
        }
        return weekdayCount < 0
                ? date.with(TemporalAdjusters.previous(weekday))
                : date.with(TemporalAdjusters.next(weekday)).plusWeeks(weekdayCount - 1L);
    }

    private LocalDate plusWorkdays(LocalDate start) {
        if (workdays == 0) {
            return start;
        }
        int direction = Long.signum(workdays);
        long weeks = (Math.abs(workdays) - 1) / 5;
        LocalDate date = start.plusWeeks(weeks * direction);
        for (long left = Math.abs(workdays) - weeks * 5; left > 0; ) {
            date = date.plusDays(direction);
            left -= date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 ? 1 : 0;
        }
        return date;
    }
}

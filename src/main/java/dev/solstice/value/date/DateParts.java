package dev.solstice.value.date;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Texts;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.EnumMap;
import java.util.Map;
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
    private @Nullable Instant timestamp;
    private int zones;
    private boolean startOfDay;
    private boolean dated;
    private boolean contradictory;
    private final Map<ChronoUnit, Long> shifts = new EnumMap<>(ChronoUnit.class);
    private long workdays;
    private @Nullable DayOfWeek weekday;
    private int weekdayCount;
    private boolean sameWeek;
    private boolean firstOrLastDay;
    private @Nullable TemporalAdjuster withinMonth;

    /** The year that PHP takes two digits to mean. */
    static int fullYear(int year) {
        return year + (year < 70 ? 2000 : 1900);
    }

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
        contradictory |= time != null;
        time = Duration.ofHours(hours).plusMinutes(minutes).plusSeconds(seconds).plusNanos(nanos);
    }

    /** Four digits such as 2025 are a time, unless the text has given one already. */
    void timeOrYear(int hours, int minutes) {
        if (time == null) {
            time(hours, minutes, 0, 0);
        } else {
            year(hours * 100 + minutes);
        }
    }

    DateParts startOfDay() {
        time = null;
        startOfDay = true;
        return this;
    }

    /** A second zone is ignored, as in "+0200 (CEST)". */
    void zone(ZoneId zone) {
        contradictory |= ++zones > 2;
        this.zone = this.zone == null ? zone : this.zone;
    }

    void timestamp(long epochSeconds, long nanos) {
        timestamp = Instant.ofEpochSecond(epochSeconds, nanos);
    }

    void shift(long amount, String unit) {
        switch (unit) {
            case "weekday" -> workdays += amount;
            case "fortnight", "forthnight" -> shift(amount * 14, ChronoUnit.DAYS);
            case "week" -> shift(amount * 7, ChronoUnit.DAYS);
            case "min" -> shift(amount, ChronoUnit.MINUTES);
            case "sec" -> shift(amount, ChronoUnit.SECONDS);
            case "ms", "msec", "millisecond" -> shift(amount * 1000, ChronoUnit.MICROS);
            case "usec", "microsecond" -> shift(amount, ChronoUnit.MICROS);
            default -> shift(amount, ChronoUnit.valueOf(Texts.upper(unit) + "S"));
        }
    }

    private void shift(long amount, ChronoUnit unit) {
        shifts.merge(unit, amount, Long::sum);
    }

    private long shiftIn(ChronoUnit unit) {
        return shifts.getOrDefault(unit, 0L);
    }

    /** "next week", which means its Monday unless another day is named. */
    void week(int count) {
        shift(count, "week");
        sameWeek = true;
    }

    /** "ago". */
    void invert() {
        shifts.replaceAll((unit, amount) -> -amount);
        workdays = -workdays;
        weekdayCount = -weekdayCount;
    }

    /** A count of 0 is today or later, 1 is the next after today, and -1 the last before it. */
    void weekday(int count, DayOfWeek weekday) {
        this.weekday = weekday;
        this.weekdayCount = count;
    }

    void weekdayOfMonth(int count, DayOfWeek weekday) {
        withinMonth = TemporalAdjusters.dayOfWeekInMonth(count == 0 ? 1 : count, weekday);
        startOfDay = true;
    }

    /** "first day of" or "last day of", which PHP does not move by any days that are added. */
    void dayOfMonth(boolean first) {
        firstOrLastDay = true;
        withinMonth = first ? TemporalAdjusters.firstDayOfMonth() : TemporalAdjusters.lastDayOfMonth();
    }

    /** True if a year, a month and a day were given, and the calendar has that day. */
    boolean isCalendarDate() {
        return year != null && month != null && day != null && DateFunctions.isDate(year, month, day);
    }

    /** The relative parts as a length of time, or null if they are more than that. */
    @Nullable PhpInterval interval() {
        if (dated || time != null || weekday != null || withinMonth != null || workdays != 0) {
            return null;
        }
        return new PhpInterval(
                Period.of(
                        Math.toIntExact(shiftIn(ChronoUnit.YEARS)),
                        Math.toIntExact(shiftIn(ChronoUnit.MONTHS)),
                        Math.toIntExact(shiftIn(ChronoUnit.DAYS))),
                shiftIn(ChronoUnit.HOURS),
                shiftIn(ChronoUnit.MINUTES),
                Duration.ofSeconds(shiftIn(ChronoUnit.SECONDS)).plus(shiftIn(ChronoUnit.MICROS), ChronoUnit.MICROS),
                PhpInterval.UNKNOWN_DAYS,
                false);
    }

    /** A date without a time is at midnight when read, but keeps the time of the {@code base} that it modifies. */
    ZonedDateTime resolve(ZonedDateTime base, boolean modifying) {
        if (contradictory) {
            throw new DateTimeException("two dates, two times or three zones were given");
        }
        ZonedDateTime start = timestamp == null ? base : timestamp.atZone(ZoneOffset.UTC);
        LocalDate date = resolveDate(start.toLocalDate());
        LocalDateTime local = date.atTime(start.toLocalTime());
        if (time != null || startOfDay || (dated && !modifying)) {
            local = date.atStartOfDay().plus(requireNonNullElse(time, Duration.ZERO));
        }
        return ZonedDateTime.ofLocal(local, zone == null ? start.getZone() : zone, start.getOffset())
                .plusHours(shiftIn(ChronoUnit.HOURS))
                .plusMinutes(shiftIn(ChronoUnit.MINUTES))
                .plusSeconds(shiftIn(ChronoUnit.SECONDS))
                .plus(shiftIn(ChronoUnit.MICROS), ChronoUnit.MICROS);
    }

    private LocalDate resolveDate(LocalDate base) {
        long months = shiftIn(ChronoUnit.YEARS) * 12 + shiftIn(ChronoUnit.MONTHS);
        long days = shiftIn(ChronoUnit.DAYS);
        LocalDate firstOfMonth = LocalDate.of(requireNonNullElse(year, base.getYear()), 1, 1)
                .plusMonths(requireNonNullElse(month, base.getMonthValue()) - 1L);
        if (withinMonth != null) {
            return firstOfMonth.plusMonths(months).with(withinMonth).plusDays(firstOrLastDay ? 0 : days);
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
                ? date.with(TemporalAdjusters.previous(weekday)).plusWeeks(weekdayCount + 1L)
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

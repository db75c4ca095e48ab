package dev.solstice.value.date;

import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * PHP's {@code DateInterval}: a length of time, or the distance between two dates. As in PHP, 90 minutes stay 90 minutes.
 *
 * @param totalDays the whole days between the two dates, or -1 if the interval was not made from dates
 */
public record PhpInterval(Period period, long hours, long minutes, Duration seconds, long totalDays, boolean inverted)
        implements PhpObject {
    static final Methods<PhpInterval> METHODS =
            new Methods<PhpInterval>().with("format(format)", (interval, call) -> interval.format(call.string(0)));

    static final long UNKNOWN_DAYS = -1;

    private static final Pattern FIELD = Pattern.compile("%(.)");
    private static final Pattern ISO =
            Pattern.compile("P(?!$)(?:(\\d{1,8})Y)?(?:(\\d{1,8})M)?(?:(\\d{1,8})W)?(?:(\\d{1,8})D)?"
                    + "(?:T(?!$)(?:(\\d{1,9})H)?(?:(\\d{1,9})M)?(?:(\\d{1,12})S)?)?");

    public PhpInterval(Period period, Duration time, long totalDays, boolean inverted) {
        this(period, time.toHours(), time.toMinutesPart(), time.minusMinutes(time.toMinutes()), totalDays, inverted);
    }

    /** Reads ISO 8601, such as {@code P1DT12H}. */
    static PhpInterval parse(String text) {
        Matcher match = ISO.matcher(text);
        if (!match.matches()) {
            throw new PhpError("Exception", "\"" + Texts.abbreviate(text) + "\" is not an interval such as P1DT12H");
        }
        return new PhpInterval(
                Period.of(number(match, 1), number(match, 2), number(match, 3) * 7 + number(match, 4)),
                number(match, 5),
                number(match, 6),
                Duration.ofSeconds(Values.toLong(match.group(7))),
                UNKNOWN_DAYS,
                false);
    }

    private static int number(Matcher match, int group) {
        return (int) Values.toLong(match.group(group));
    }

    /** The hours, minutes and seconds together. */
    public Duration time() {
        return seconds.plusHours(hours).plusMinutes(minutes);
    }

    ZonedDateTime shift(ZonedDateTime date, int sign) {
        long direction = inverted ? -sign : sign;
        if (totalDays != UNKNOWN_DAYS) {
            return date.plusDays(direction * totalDays).plus(time().multipliedBy(direction));
        }
        return CarbonUnit.MONTH
                .add(date, direction * period.toTotalMonths())
                .plusDays(direction * period.get(ChronoUnit.DAYS))
                .plus(time().multipliedBy(direction));
    }

    public static PhpInterval between(ZonedDateTime from, ZonedDateTime to, boolean absolute) {
        boolean inverted = to.isBefore(from);
        ZonedDateTime earlier = inverted ? to : from;
        ZonedDateTime later = inverted ? from : to;
        boolean byWallClock = from.getZone().equals(to.getZone()) && ChronoUnit.DAYS.between(earlier, later) > 0;
        LocalDateTime start = earlier.toLocalDateTime();
        LocalDateTime end = (byWallClock ? later : later.withZoneSameInstant(earlier.getOffset())).toLocalDateTime();
        long days = ChronoUnit.DAYS.between(start, end);
        Period period = period(
                start.toLocalDate(), end.toLocalDate(), end.toLocalTime().isBefore(start.toLocalTime()), inverted);
        return new PhpInterval(
                period, Duration.between(start.plusDays(days), end).abs(), days, inverted && !absolute);
    }

    /** Subtracts field by field. A month that is borrowed is as long as the one nearest the second of the two dates. */
    private static Period period(LocalDate start, LocalDate end, boolean borrowDay, boolean inverted) {
        int months = (int) YearMonth.from(start).until(YearMonth.from(end), ChronoUnit.MONTHS);
        int days = end.getDayOfMonth() - start.getDayOfMonth() - (borrowDay ? 1 : 0);
        for (int borrowed = 0; days < 0; borrowed++, months--) {
            days += (inverted ? start.plusMonths(borrowed) : end.minusMonths(borrowed + 1L)).lengthOfMonth();
        }
        return Period.of(0, months, days).normalized();
    }

    public String format(String format) {
        PhpArray fields = export();
        return FIELD.matcher(format)
                .replaceAll(field -> Matcher.quoteReplacement(
                        switch (field.group(1)) {
                            case "y", "m", "d", "h", "i", "s" -> Values.toText(fields.get(field.group(1)));
                            case "Y", "M", "D", "H", "I", "S" ->
                                DateFormat.pad(Values.toLong(fields.get(Texts.lower(field.group(1)))), 2);
                            case "a" -> totalDays == UNKNOWN_DAYS ? "(unknown)" : Long.toString(totalDays);
                            case "f" -> Long.toString(micros());
                            case "F" -> DateFormat.pad(micros(), 6);
                            case "R" -> inverted ? "-" : "+";
                            case "r" -> inverted ? "-" : "";
                            case "%" -> "%";
                            default -> field.group();
                        }));
    }

    /** The largest unit in English, such as "3 weeks ago" for an inverted interval or "1 hour from now". */
    public String inWords() {
        boolean later = !inverted && !(period.isZero() && time().isZero());
        return new HumanDiff(DateLanguage.ENGLISH, HumanOptions.DEFAULT)
                .describe(new PhpInterval(period, time(), totalDays, later));
    }

    private long micros() {
        return seconds.toNanosPart() / 1000;
    }

    @Override
    public String className() {
        return "DateInterval";
    }

    @Override
    public @Nullable Object property(String name) {
        return export().get(name);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        return PhpArray.builder()
                .put("y", (long) period.getYears())
                .put("m", (long) period.getMonths())
                .put("d", (long) period.getDays())
                .put("h", hours)
                .put("i", minutes)
                .put("s", seconds.toSeconds())
                .put("f", micros() / 1e6)
                .put("invert", inverted ? 1L : 0L)
                .put("days", totalDays == UNKNOWN_DAYS ? (Object) false : totalDays)
                .build();
    }
}

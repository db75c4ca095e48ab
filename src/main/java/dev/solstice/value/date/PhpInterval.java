package dev.solstice.value.date;

import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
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
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code DateInterval}: the distance between two dates. */
public record PhpInterval(Period period, Duration time, long totalDays, boolean inverted) implements PhpObject {
    static final Methods<PhpInterval> METHODS =
            new Methods<PhpInterval>().with("format", (interval, call) -> interval.format(call.string(0)));
    private static final Pattern FIELD = Pattern.compile("%(.)");

    /** Reads ISO 8601, such as {@code P1DT12H}. */
    static PhpInterval parse(String text) {
        String[] dateAndTime = text.split("T", 2);
        Period period =
                dateAndTime[0].equals("P") && dateAndTime.length > 1 ? Period.ZERO : Period.parse(dateAndTime[0]);
        return new PhpInterval(
                period,
                dateAndTime.length > 1 ? Duration.parse("PT" + dateAndTime[1]) : Duration.ZERO,
                period.get(ChronoUnit.DAYS),
                false);
    }

    ZonedDateTime shift(ZonedDateTime date, int sign) {
        long direction = inverted ? -sign : sign;
        return CarbonUnit.MONTH
                .add(date, direction * period.toTotalMonths())
                .plusDays(direction * period.get(ChronoUnit.DAYS))
                .plus(time.multipliedBy(direction));
    }

    public static PhpInterval between(ZonedDateTime from, ZonedDateTime to, boolean absolute) {
        boolean inverted = to.isBefore(from);
        LocalDateTime start =
                (inverted ? to : from).withZoneSameInstant(from.getZone()).toLocalDateTime();
        LocalDateTime end =
                (inverted ? from : to).withZoneSameInstant(from.getZone()).toLocalDateTime();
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
                            case "a" -> Long.toString(totalDays);
                            case "R" -> inverted ? "-" : "+";
                            case "r" -> inverted ? "-" : "";
                            case "%" -> "%";
                            default -> field.group();
                        }));
    }

    /** The largest unit in words, such as "3 weeks ago" for an inverted interval or "1 hour from now". */
    public String inWords() {
        long[] amounts = {
            period.getYears(),
            period.getMonths(),
            period.getDays() / 7,
            period.getDays(),
            time.toHours(),
            time.toMinutes(),
            Math.max(1, time.toSeconds())
        };
        List<String> units = List.of("year", "month", "week", "day", "hour", "minute", "second");
        int unit = 0;
        while (amounts[unit] == 0) {
            unit++;
        }
        boolean past = inverted || (totalDays == 0 && time.isZero());
        return amounts[unit] + " " + units.get(unit) + (amounts[unit] == 1 ? "" : "s") + (past ? " ago" : " from now");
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
                .put("h", time.toHours())
                .put("i", (long) time.toMinutesPart())
                .put("s", (long) time.toSecondsPart())
                .put("invert", inverted ? 1L : 0L)
                .put("days", totalDays)
                .build();
    }
}

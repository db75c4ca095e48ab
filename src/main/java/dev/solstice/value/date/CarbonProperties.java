package dev.solstice.value.date;

import dev.solstice.value.Values;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.WeekFields;
import org.jspecify.annotations.Nullable;

/** The properties of a Carbon date, such as {@code year} and {@code monthName}. */
final class CarbonProperties {
    private CarbonProperties() {}

    /** Null if there is no such property. */
    static @Nullable Object get(PhpDate date, String name) {
        String letter = letterOf(name);
        if (letter != null) {
            String text = DateFormat.format(date.moment(), letter);
            return "YonjGisuvwNWtUZ".contains(letter) ? (Object) Values.toLong(text) : text;
        }
        String token = tokenOf(name);
        if (token != null) {
            String text = new IsoFormat(date.moment(), date.language(date.sharedLocale())).format(token, false);
            return token.matches("[kwgQ]|DDD") ? (Object) Values.toLong(text) : text;
        }
        return computed(date, name);
    }

    /** The date with that property changed, or null if it cannot be set. */
    static @Nullable ZonedDateTime with(ZonedDateTime date, String name, @Nullable Object value) {
        int number = (int) Values.toLong(name.matches("timezone|tz") ? null : value);
        return switch (name) {
            case "year" -> PhpDate.withDate(date, number, date.getMonthValue(), date.getDayOfMonth());
            case "month" -> PhpDate.withDate(date, date.getYear(), number, date.getDayOfMonth());
            case "day" -> PhpDate.withDate(date, date.getYear(), date.getMonthValue(), number);
            case "dayOfYear" -> PhpDate.withDate(date, date.getYear(), 1, number);
            case "hour" -> date.with(date.toLocalDateTime().withHour(0).plusHours(number));
            case "minute" -> date.with(date.toLocalDateTime().withMinute(0).plusMinutes(number));
            case "second" -> date.with(date.toLocalDateTime().withSecond(0).plusSeconds(number));
            case "micro", "microsecond" -> date.withNano(0).plusNanos(number * 1000L);
            case "timestamp" -> PhpDate.ofTimestamp(Values.toLong(value), date.getZone());
            case "timezone", "tz" -> date.toInstant().atZone(PhpZone.read(value));
            default -> null;
        };
    }

    /** The letter of PHP's {@code date} that gives the property. */
    private static @Nullable String letterOf(String name) {
        return switch (name) {
            case "year" -> "Y";
            case "yearIso", "isoWeekYear" -> "o";
            case "month" -> "n";
            case "day" -> "j";
            case "hour" -> "G";
            case "minute" -> "i";
            case "second" -> "s";
            case "micro", "microsecond" -> "u";
            case "milli", "millisecond", "milliseconds" -> "v";
            case "dayOfWeek" -> "w";
            case "dayOfWeekIso" -> "N";
            case "weekOfYear", "isoWeek" -> "W";
            case "daysInMonth" -> "t";
            case "timestamp" -> "U";
            case "offset" -> "Z";
            case "latinMeridiem" -> "a";
            case "latinUpperMeridiem" -> "A";
            case "englishDayOfWeek" -> "l";
            case "shortEnglishDayOfWeek" -> "D";
            case "englishMonth" -> "F";
            case "shortEnglishMonth" -> "M";
            case "timezoneName", "tzName" -> "e";
            case "timezoneAbbreviatedName", "tzAbbrName" -> "T";
            default -> null;
        };
    }

    /** The token of {@code isoFormat} that gives the property. */
    private static @Nullable String tokenOf(String name) {
        return switch (name) {
            case "dayName" -> "dddd";
            case "shortDayName" -> "ddd";
            case "minDayName" -> "dd";
            case "monthName" -> "MMMM";
            case "shortMonthName" -> "MMM";
            case "meridiem" -> "a";
            case "upperMeridiem" -> "A";
            case "noZeroHour" -> "k";
            case "week" -> "w";
            case "weekYear" -> "g";
            case "quarter" -> "Q";
            case "dayOfYear" -> "DDD";
            default -> null;
        };
    }

    private static @Nullable Object computed(PhpDate date, String name) {
        ZonedDateTime moment = date.moment();
        long offset = moment.getOffset().getTotalSeconds();
        return switch (name) {
            case "age" -> Math.abs(CarbonUnit.YEAR.between(moment, date.now()));
            case "daysInYear" -> (long) moment.toLocalDate().lengthOfYear();
            case "weekOfMonth" -> moment.getLong(ChronoField.ALIGNED_WEEK_OF_MONTH);
            case "weekNumberInMonth" ->
                moment.getLong(
                        WeekFields.of(WeekFields.ISO.getFirstDayOfWeek(), 1).weekOfMonth());
            case "weeksInYear" ->
                weeksIn(moment.getYear(), date.language(date.sharedLocale()).weekFields());
            case "isoWeeksInYear" -> weeksIn(moment.getYear(), WeekFields.ISO);
            case "firstWeekDay" -> date.firstDayOfWeek().getValue() % 7L;
            case "lastWeekDay" -> date.firstDayOfWeek().getValue() - 1L;
            case "decade" -> (moment.getYear() + 9L) / 10;
            case "century" -> (moment.getYear() + 99L) / 100;
            case "millennium" -> (moment.getYear() + 999L) / 1000;
            case "offsetMinutes" -> offset / 60;
            case "offsetHours" -> offset % 3600 == 0 ? (Object) (offset / 3600) : (Object) (offset / 3600.0);
            case "dst" -> Zones.isDaylightSaving(moment);
            case "utc" -> offset == 0;
            case "local" ->
                moment.getOffset()
                        .equals(moment.withZoneSameInstant(date.now().getZone()).getOffset());
            case "timezone", "tz" -> new PhpZone(moment.getZone());
            case "locale" -> date.locale(date.sharedLocale());
            default -> null;
        };
    }

    private static long weeksIn(int year, WeekFields weeks) {
        return LocalDate.of(year, 6, 1).range(weeks.weekOfWeekBasedYear()).getMaximum();
    }
}

package dev.solstice.value.date;

import static dev.solstice.value.date.DateFormat.pad;

import dev.solstice.value.date.CalendarNames.Width;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a date in a language, with the tokens of Carbon's {@code isoFormat} or the letters of PHP's {@code date}. */
record IsoFormat(ZonedDateTime date, DateLanguage language) {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\(.?)|\\[((?:\\\\.|[^]])*+)]?|(LTS?|L{1,4}|l{1,4})"
            + "|O[YMDHhms]|[MDdwWQ]o|DDDo|M{1,4}|D{1,4}|d{1,4}|Y{4,6}|YY?|G{1,5}|g{1,5}|S{1,9}"
            + "|ww?|WW?|hh?|HH?|kk?|mm?|ss?|zz?|ZZ?|[QeEaAxX]");

    /** Carbon's {@code isoFormat}, such as {@code dddd, D MMMM [at] LT}. */
    String format(String format) {
        return format(format, language.names().inflectsMonthIn(format));
    }

    /** Carbon's {@code translatedFormat}, such as {@code l, j F Y}. */
    String translatedFormat(String format) {
        DateFormat.requireShort(format);
        boolean inflected = language.names().inflectsMonthIn(asTokens(format));
        return DateFormat.replaceLetters(format, letter -> translatedLetter(letter, inflected));
    }

    private String translatedLetter(char letter, boolean inflected) {
        return switch (letter) {
            case 'D' -> token("ddd", inflected);
            case 'l' -> token("dddd", inflected);
            case 'M' -> token("MMM", inflected);
            case 'F' -> token("MMMM", inflected);
            case 'a', 'A' -> token(String.valueOf(letter), inflected);
            case 'e', 'p', 'x', 'X' -> String.valueOf(letter);
            case 'S' -> token("Do", inflected).replace(token("D", inflected), "");
            default -> DateFormat.format(date, String.valueOf(letter));
        };
    }

    /** The format with its days and months as tokens, which is enough to tell whether a month's name is inflected. */
    private static String asTokens(String format) {
        return format.replaceAll("(?s)\\\\.|[a-zA-Z&&[^djFM]]", " ")
                .replaceAll("[dj]", "D")
                .replace("M", "MMM")
                .replace("F", "MMMM");
    }

    /** For a part of a longer format, which decides whether a month's name is inflected. */
    String format(String format, boolean inflected) {
        DateFormat.requireShort(format);
        return TOKEN.matcher(format).replaceAll(match -> Matcher.quoteReplacement(replacement(match, inflected)));
    }

    private String replacement(MatchResult match, boolean inflected) {
        if (match.group(1) != null) {
            return match.group(1);
        }
        if (match.group(2) != null) {
            return match.group(2).replaceAll("(?s)\\\\(.)", "$1");
        }
        return match.group(3) != null ? format(language.format(match.group(3))) : token(match.group(), inflected);
    }

    private String token(String token, boolean inflected) {
        CalendarNames names = language.names();
        return switch (token) {
            case "MMMM" -> names.month(date.getMonth(), Width.FULL, inflected);
            case "MMM" -> names.month(date.getMonth(), Width.SHORT, inflected);
            case "dddd" -> names.day(date.getDayOfWeek(), Width.FULL);
            case "ddd" -> names.day(date.getDayOfWeek(), Width.SHORT);
            case "dd" -> names.day(date.getDayOfWeek(), Width.MINIMAL);
            case "a", "A" -> language.meridiem(date, token.equals("a"));
            case "Do" -> language.ordinal(date.getDayOfMonth(), "day");
            case "DDDo" -> language.ordinal(date.getDayOfYear(), "day-of-year");
            case "do" -> language.ordinal(number('d'), "weekday");
            case "Mo", "Qo" -> language.ordinal(number(token.charAt(0)), "month");
            case "wo", "Wo" -> language.ordinal(number(token.charAt(0)), "week");
            case "DDD" -> pad(date.getDayOfYear(), 1);
            case "DDDD" -> pad(date.getDayOfYear(), 3);
            case "YY" -> DateFormat.format(date, "y");
            case "YYYYYY" -> (date.getYear() < 0 ? "" : "+") + pad(date.getYear(), 6);
            case "OY", "OM", "OD", "OH", "Oh", "Om", "Os" -> token(token.substring(1), inflected);
            case "z" -> DateFormat.format(date, "T");
            case "zz" -> DateFormat.format(date, "e");
            case "Z" -> DateFormat.format(date, "P");
            case "ZZ" -> DateFormat.format(date, "O");
            default ->
                token.startsWith("S")
                        ? pad(date.get(ChronoField.MICRO_OF_SECOND) * 1000L, 9).substring(0, token.length())
                        : pad(number(token.charAt(0)), token.length());
        };
    }

    /** The value of a token that is one letter, repeated to as many digits as are wanted. */
    private long number(char letter) {
        return switch (letter) {
            case 'd', 'e' -> date.getDayOfWeek().getValue() % 7;

            case 'x' -> date.toInstant().plusNanos(500_000).toEpochMilli();
            default -> date.getLong(field(letter));
        };
    }

    private TemporalField field(char letter) {
        return switch (letter) {
            case 'Y' -> ChronoField.YEAR;
            case 'Q' -> IsoFields.QUARTER_OF_YEAR;
            case 'M' -> ChronoField.MONTH_OF_YEAR;
            case 'D' -> ChronoField.DAY_OF_MONTH;
            case 'E' -> ChronoField.DAY_OF_WEEK;
            case 'H' -> ChronoField.HOUR_OF_DAY;
            case 'h' -> ChronoField.CLOCK_HOUR_OF_AMPM;
            case 'k' -> ChronoField.CLOCK_HOUR_OF_DAY;
            case 'm' -> ChronoField.MINUTE_OF_HOUR;
            case 's' -> ChronoField.SECOND_OF_MINUTE;
            case 'X' -> ChronoField.INSTANT_SECONDS;
            case 'G' -> WeekFields.ISO.weekBasedYear();
            case 'W' -> WeekFields.ISO.weekOfWeekBasedYear();
            case 'g' -> language.weekFields().weekBasedYear();
            case 'w' -> language.weekFields().weekOfWeekBasedYear();
            default -> throw new IllegalArgumentException("no token has the letter " + letter);
        };
    }
}

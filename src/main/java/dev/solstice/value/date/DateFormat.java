package dev.solstice.value.date;

import dev.solstice.value.LimitExceeded;
import dev.solstice.value.Texts;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The format letters of PHP's {@code date}. */
public final class DateFormat {
    private static final int LONGEST_FORMAT = 10_000;

    private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern("xxx", Locale.ENGLISH);
    private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH);

    private static final Pattern OFFICIAL = Pattern.compile(
            "UTC|GMT|[WCE]ES?T|[WCE]AT|(?:[ECMPAHN]|AK|A[ECW]|NZ)[SD]T|[BIJK]ST|IDT|MSK|SAST|HKT|PKT|WI(?:B|TA?)");

    private DateFormat() {}

    public static String format(ZonedDateTime date, String format) {
        return replaceLetters(format, letter -> field(date, letter));
    }

    /** Formatting cannot be interrupted, so a format has to be short enough not to need it. */
    static void requireShort(String format) {
        if (format.length() > LONGEST_FORMAT) {
            throw new LimitExceeded("a date format can have at most " + LONGEST_FORMAT + " characters");
        }
    }

    /** Replaces each character of a format, except one that follows a backslash. */
    static String replaceLetters(String format, Function<Character, Object> replacement) {
        requireShort(format);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < format.length(); i++) {
            char letter = format.charAt(i);
            if (letter == '\\' && i + 1 < format.length()) {
                text.append(format.charAt(++i));
            } else {
                text.append(replacement.apply(letter));
            }
        }
        return text.toString();
    }

    /** The English ending of an ordinal number: st, nd, rd or th. */
    public static String ordinalSuffix(long number) {
        long last = number % 100 / 10 == 1 ? 0 : number % 10;
        return switch ((int) last) {
            case 1 -> "st";
            case 2 -> "nd";
            case 3 -> "rd";
            default -> "th";
        };
    }

    private static Object field(ZonedDateTime date, char letter) {
        return switch (letter) {
            case 'd' -> pad(date.getDayOfMonth(), 2);
            case 'j' -> date.getDayOfMonth();
            case 'S' -> ordinalSuffix(date.getDayOfMonth());
            case 'l' -> name(date.getDayOfWeek());
            case 'D' -> name(date.getDayOfWeek()).substring(0, 3);
            case 'N' -> date.getDayOfWeek().getValue();
            case 'w' -> date.getDayOfWeek().getValue() % 7;
            case 'z' -> date.getDayOfYear() - 1;
            case 'W' -> pad(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'o' -> date.get(IsoFields.WEEK_BASED_YEAR);
            case 'F' -> name(date.getMonth());
            case 'M' -> name(date.getMonth()).substring(0, 3);
            case 'm' -> pad(date.getMonthValue(), 2);
            case 'n' -> date.getMonthValue();
            case 't' -> date.toLocalDate().lengthOfMonth();
            case 'L' -> date.toLocalDate().isLeapYear() ? 1 : 0;
            case 'Y' -> pad(date.getYear(), 4);
            case 'X' -> (date.getYear() < 0 ? "" : "+") + pad(date.getYear(), 4);
            case 'x' -> field(date, date.getYear() > 9999 ? 'X' : 'Y');
            case 'y' -> pad(Math.floorMod(date.getYear(), 100), 2);
            case 'a' -> date.getHour() < 12 ? "am" : "pm";
            case 'A' -> date.getHour() < 12 ? "AM" : "PM";
            case 'B' -> pad(Math.floorMod(date.toEpochSecond() + 3600, 86_400) * 10 / 864, 3);
            case 'g' -> date.get(ChronoField.CLOCK_HOUR_OF_AMPM);
            case 'h' -> pad(date.get(ChronoField.CLOCK_HOUR_OF_AMPM), 2);
            case 'G' -> date.getHour();
            case 'H' -> pad(date.getHour(), 2);
            case 'i' -> pad(date.getMinute(), 2);
            case 's' -> pad(date.getSecond(), 2);
            case 'u' -> pad(date.get(ChronoField.MICRO_OF_SECOND), 6);
            case 'v' -> pad(date.get(ChronoField.MILLI_OF_SECOND), 3);
            case 'e' -> Zones.nameOf(date.getZone());
            case 'T' -> abbreviation(date);
            case 'I' -> Zones.isDaylightSaving(date) ? 1 : 0;
            case 'O' -> OFFSET.format(date).replace(":", "");
            case 'P' -> OFFSET.format(date);
            case 'p' -> date.getOffset().getId();
            case 'Z' -> date.getOffset().getTotalSeconds();
            case 'c' -> format(date, "Y-m-d\\TH:i:sP");
            case 'r' -> format(date, "D, d M Y H:i:s O");
            case 'U' -> date.toEpochSecond();
            default -> letter;
        };
    }

    /** Java has names for zones whose official abbreviation is only their offset. */
    private static String abbreviation(ZonedDateTime date) {
        String given = Zones.abbreviationOf(date.getZone());
        if (given != null) {
            return given;
        }
        if (date.getZone() instanceof ZoneOffset) {
            return date.getOffset().getTotalSeconds() == 0 ? "+00:00" : "GMT" + field(date, 'O');
        }
        String name = ZONE.format(date);
        return OFFICIAL.matcher(name).matches()
                ? name
                : OFFSET.format(date).replace(":00", "").replace(":", "");
    }

    private static String name(Enum<?> dayOrMonth) {
        return Texts.upperFirst(Texts.lower(dayOrMonth.name()));
    }

    static String pad(long number, int digits) {
        String text = Long.toString(Math.abs(number));
        return (number < 0 ? "-" : "") + "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}

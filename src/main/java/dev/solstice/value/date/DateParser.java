package dev.solstice.value.date;

import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of PHP's {@code strtotime}: the usual written forms, times, zones and relative phrases. */
public final class DateParser {
    /** A day that some months lack, and that then carries over into the next. */
    private static final Pattern LATE_DAY = Pattern.compile("(?<![\\d:])(?:29|30|31)(?![\\d:])");

    private static final String MONTH = "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
            + "|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])";
    private static final String WEEKDAY =
            "(mon|tue|wed|thu|fri|sat|sun)(?:day|sday|nesday|rsday|urday|s|rs?)?s?(?![a-z])";
    private static final String UNIT = "(sec|second|min|minute|hour|day|weekday|week|fortnight|month|year)s?(?![a-z])";
    private static final List<String> ORDINALS = List.of(
            "this",
            "first",
            "second",
            "third",
            "fourth",
            "fifth",
            "sixth",
            "seventh",
            "eighth",
            "ninth",
            "tenth",
            "eleventh",
            "twelfth");
    private static final String ORDINAL = "(next|last|previous|" + String.join("|", ORDINALS) + ")";
    private static final String DAY = "(3[01]|[0-2]?\\d)(?:st|nd|rd|th)?(?![\\d:])";
    private static final String MONTH_NUMBER = "(1[0-2]|0?\\d)";
    private static final String YEAR = "(\\d{4}|\\d{2})(?![\\d:]|\\s*[ap]m)";
    private static final String MERIDIAN = "\\s*([ap])\\.?m\\.?(?![a-z])";
    private static final int MAX_LENGTH = 200;

    private record Form(Pattern pattern, BiConsumer<DateParts, Matcher> action) {
        Form(String regex, BiConsumer<DateParts, Matcher> action) {
            this(Pattern.compile(regex), action);
        }
    }

    /** Tried in order at each position, so a longer form comes before any form that it starts with. */
    private static final List<Form> FORMS = List.of(
            new Form("[\\s,]+|now\\b", (parts, m) -> {}),
            new Form("@(-?\\d{1,15})(?:\\.\\d+)?", (parts, m) -> parts.timestamp(Long.parseLong(m.group(1)))),
            new Form("today|midnight", (parts, m) -> parts.startOfDay()),
            new Form("noon", (parts, m) -> parts.time(12, 0, 0, 0)),
            new Form("tomorrow", (parts, m) -> parts.startOfDay().shift(1, "day")),
            new Form("yesterday", (parts, m) -> parts.startOfDay().shift(-1, "day")),
            new Form("ago\\b", (parts, m) -> parts.invert()),
            new Form(
                    "(first|last) day of",
                    (parts, m) -> parts.dayOfMonth(m.group(1).equals("first"))),
            new Form(
                    ORDINAL + "\\s+" + WEEKDAY + "\\s+of\\b",
                    (parts, m) -> parts.weekdayOfMonth(ordinal(m), weekday(m, 2))),
            new Form(ORDINAL + "\\s+" + WEEKDAY, (parts, m) -> parts.weekday(ordinal(m), weekday(m, 2))),
            new Form(ORDINAL + "\\s+week(?![a-z])", (parts, m) -> parts.week(ordinal(m))),
            new Form(ORDINAL + "\\s+" + UNIT, (parts, m) -> parts.shift(ordinal(m), m.group(2))),
            new Form("([+-]*)\\s*(\\d{1,12})\\s*" + UNIT, (parts, m) -> parts.shift(signed(m), m.group(3))),
            new Form(WEEKDAY + "\\.?", (parts, m) -> parts.weekday(0, weekday(m, 1))),
            new Form(
                    "(\\d{4})[-/]" + MONTH_NUMBER + "[-/]" + DAY,
                    (parts, m) -> parts.date(year(m, 1), number(m, 2), number(m, 3))),
            new Form(
                    "(\\d{4})(1[0-2]|0\\d)(3[01]|[0-2]\\d)(?:t?([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d))?(?!\\d)",
                    DateParser::compact),
            new Form("(\\d{4})-" + MONTH_NUMBER + "(?![\\d-])", (parts, m) -> parts.date(year(m, 1), number(m, 2), 1)),
            new Form("(\\d{4})-" + MONTH + "-" + DAY, (parts, m) -> parts.date(year(m, 1), month(m, 2), number(m, 3))),
            new Form(
                    DAY + "[-.]" + MONTH_NUMBER + "[-.](\\d{4})",
                    (parts, m) -> parts.date(year(m, 3), number(m, 2), number(m, 1))),
            new Form(
                    "(\\d{2})-" + MONTH_NUMBER + "-" + DAY,
                    (parts, m) -> parts.date(year(m, 1), number(m, 2), number(m, 3))),
            new Form(
                    MONTH_NUMBER + "/" + DAY + "(?:/" + YEAR + ")?",
                    (parts, m) -> parts.date(year(m, 3), number(m, 1), number(m, 2))),
            new Form(
                    DAY + "[\\s.-]*" + MONTH + "(?:[\\s.,-]*" + YEAR + ")?",
                    (parts, m) -> parts.date(year(m, 3), month(m, 2), number(m, 1))),
            new Form(MONTH + "[\\s.-]*(\\d{4})(?![\\d:])", (parts, m) -> parts.date(year(m, 2), month(m, 1), 1)),
            new Form("(\\d{4})[\\s.-]*" + MONTH, (parts, m) -> parts.date(year(m, 1), month(m, 2), 1)),
            new Form(
                    MONTH + "[\\s.-]*" + DAY + "(?:[\\s.,-]+" + YEAR + ")?",
                    (parts, m) -> parts.date(year(m, 3), month(m, 1), number(m, 2))),
            new Form(MONTH, (parts, m) -> parts.date(null, month(m, 1), null)),
            new Form("(1[0-2]|0?[1-9])(?:[:.]([0-5]\\d)(?:[:.]([0-5]\\d))?)?" + MERIDIAN, DateParser::twelveHourTime),
            new Form("t?(2[0-4]|[01]?\\d)[:.]([0-5]?\\d)(?:[:.](60|[0-5]?\\d)(\\.\\d+)?)?(?!\\d)", DateParser::time),
            new Form("(2[0-4]|[01]\\d)([0-5]\\d)(?!\\d)", (parts, m) -> parts.time(number(m, 1), number(m, 2), 0, 0)),
            new Form("(\\d{4})(?!\\d)", (parts, m) -> parts.year(number(m, 1))));

    private static final Pattern ZONE =
            Pattern.compile("\\(?((?:gmt|utc)?[+-]\\d{1,2}(?::?\\d{2})?(?!\\d)|[a-z]+(?:/[a-z_-]+)*)\\)?");

    private DateParser() {}

    /** The date that the text means, taking whatever it leaves out from {@code base}. Null if it cannot be read. */
    public static @Nullable ZonedDateTime parse(String text, ZonedDateTime base) {
        return read(text, base, false);
    }

    /** Like {@link #parse}, but a date given without a time keeps the time of {@code base}. */
    public static @Nullable ZonedDateTime modify(String text, ZonedDateTime base) {
        return read(text, base, true);
    }

    private static @Nullable ZonedDateTime read(String text, ZonedDateTime base, boolean modifying) {
        if (text.equals("now")) {
            return base;
        }
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        String lower = Texts.lower(text);
        DateParts parts = new DateParts();
        int at = 0;
        while (at >= 0 && at < lower.length()) {
            at = readForm(lower, at, parts);
        }
        try {
            return at < 0 ? null : parts.resolve(base, modifying);
        } catch (DateTimeException | ArithmeticException outOfRange) {
            return null;
        }
    }

    /** Returns where the form ends, or -1 if none starts here. */
    private static int readForm(String text, int at, DateParts parts) {
        for (Form form : FORMS) {
            Matcher match = form.pattern().matcher(text).region(at, text.length());
            if (match.lookingAt()) {
                form.action().accept(parts, match);
                return match.end();
            }
        }
        Matcher name = ZONE.matcher(text).region(at, text.length());
        ZoneId zone = name.lookingAt() ? Zones.find(name.group(1)) : null;
        if (zone == null) {
            return -1;
        }
        parts.zone(zone);
        return name.end();
    }

    private static void compact(DateParts parts, Matcher match) {
        parts.date(year(match, 1), number(match, 2), number(match, 3));
        if (match.group(4) != null) {
            parts.time(number(match, 4), number(match, 5), number(match, 6), 0);
        }
    }

    private static void time(DateParts parts, Matcher match) {
        long micros = Math.round(Values.toDouble(match.group(4)) * 1e6);
        parts.time(number(match, 1), number(match, 2), number(match, 3), micros * 1000);
    }

    private static void twelveHourTime(DateParts parts, Matcher match) {
        parts.time(
                number(match, 1) % 12 + (match.group(4).equals("p") ? 12 : 0), number(match, 2), number(match, 3), 0);
    }

    private static int number(Matcher match, int group) {
        return (int) Values.toLong(match.group(group));
    }

    private static long signed(Matcher match) {
        long minuses = match.group(1).chars().filter(sign -> sign == '-').count();
        return (minuses % 2 == 0 ? 1 : -1) * Long.parseLong(match.group(2));
    }

    private static @Nullable Integer year(Matcher match, int group) {
        if (match.group(group) == null) {
            return null;
        }
        int year = number(match, group);
        return match.group(group).length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static int month(Matcher match, int group) {
        return "jan feb mar apr may jun jul aug sep oct nov dec"
                                .indexOf(match.group(group).substring(0, 3))
                        / 4
                + 1;
    }

    private static DayOfWeek weekday(Matcher match, int group) {
        return DayOfWeek.of("mon tue wed thu fri sat sun".indexOf(match.group(group)) / 4 + 1);
    }

    /** "last" and "previous" are -1. */
    private static int ordinal(Matcher match) {
        return match.group(1).equals("next") ? 1 : ORDINALS.indexOf(match.group(1));
    }

    /** Whether the text names a day of the calendar by itself. "tomorrow" and "30 February 2026" do not. */
    public static boolean isCalendarDate(String text, ZonedDateTime now) {
        ZonedDateTime date = parse(text, now);
        ZonedDateTime fromElsewhere = parse(text, now.minusDays(400));
        return date != null
                && fromElsewhere != null
                && date.toLocalDate().equals(fromElsewhere.toLocalDate())
                && !(date.getDayOfMonth() <= 3 && LATE_DAY.matcher(text).find());
    }
}

package dev.solstice.value.date;

import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of which the text of a date is made. Each is a pattern for lower-case text, and what a match means. */
final class DateForms {
    record Form(Pattern pattern, BiConsumer<DateParts, Matcher> action) {
        Form(String regex, BiConsumer<DateParts, Matcher> action) {
            this(Pattern.compile(regex), action);
        }
    }

    private static final String MONTH_NAMES = "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?"
            + "|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?";

    static final String MONTH = "(" + MONTH_NAMES + ")(?![a-z])";
    static final String WEEKDAY = "(mon|tue|wed|thu|fri|sat|sun)(?:day|sday|nesday|nes|rsday|urday|s|rs?)?s?(?![a-z])";

    private static final List<String> ROMAN_MONTHS =
            List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
    private static final String ANY_MONTH = "(" + MONTH_NAMES + "|" + String.join("|", ROMAN_MONTHS) + ")(?![a-z])";
    private static final String UNIT =
            "(msec|millisecond|ms|usec|microsecond|sec|second|min|minute|hour|day|weekday|week"
                    + "|forth?night|month|year)s?(?![a-z])";
    private static final List<String> ORDINALS = List.of(
            "this first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ", -1));
    private static final String ORDINAL = "(next|last|previous|" + String.join("|", ORDINALS) + ")";
    private static final String DAY = "(3[01]|[0-2]?\\d)(?:st|nd|rd|th)?(?![\\d:])";
    private static final String MONTH_NUMBER = "(1[0-2]|0?\\d)";
    private static final String YEAR = "(\\d{4}|\\d{2})(?![\\d:]|\\s*[ap]m)";
    private static final String MERIDIAN = "\\s*([ap])\\.?m\\.?(?![a-z])";
    private static final String HOUR = "(2[0-4]|[01]?\\d)";
    private static final String TWO_DIGIT_HOUR = "(2[0-4]|[01]\\d)";

    private static final List<Form> WORDS = List.of(
            new Form("[\\s\\h,.]+|now\\b", (parts, m) -> {}),
            new Form("@(-?)(\\d{1,15})(\\.\\d*)?", DateForms::timestamp),
            new Form("today|midnight", (parts, m) -> parts.startOfDay()),
            new Form("noon", (parts, m) -> parts.startOfDay().time(12, 0, 0, 0)),
            new Form("tomorrow", (parts, m) -> parts.startOfDay().shift(1, "day")),
            new Form("yesterday", (parts, m) -> parts.startOfDay().shift(-1, "day")),
            new Form("ago\\b", (parts, m) -> parts.invert()),
            new Form(
                    "(first|last) day of",
                    (parts, m) -> parts.dayOfMonth(m.group(1).equals("first"))),
            new Form(
                    ORDINAL + "\\s+" + WEEKDAY + "\\s+of\\b",
                    (parts, m) -> parts.weekdayOfMonth(ordinal(m), weekday(m.group(2)))),
            new Form(
                    ORDINAL + "\\s+" + WEEKDAY,
                    (parts, m) -> parts.startOfDay().weekday(ordinal(m), weekday(m.group(2)))),
            new Form("(next|last|previous|this)\\s+week(?![a-z])", (parts, m) -> parts.week(ordinal(m))),
            new Form(
                    ORDINAL + "\\s+weekdays?(?![a-z])",
                    (parts, m) -> parts.startOfDay().shift(ordinal(m), "weekday")),
            new Form(ORDINAL + "\\s+" + UNIT, (parts, m) -> parts.shift(ordinal(m), m.group(2))),
            new Form("([+-]*)\\s*(\\d{1,12})\\s*" + UNIT, (parts, m) -> parts.shift(signed(m), m.group(3))),
            new Form(
                    "([+-]*)\\s*(\\d{1,3})\\s*" + WEEKDAY,
                    (parts, m) -> parts.weekday((int) signed(m), weekday(m.group(3)))),
            new Form(WEEKDAY + "\\.?", (parts, m) -> parts.startOfDay().weekday(0, weekday(m.group(1)))));

    /** What cameras, web servers and other programs write. */
    private static final List<Form> STAMPS = List.of(
            new Form("(\\d{4}):(1[0-2]|0\\d):(3[01]|[0-2]\\d)(?= \\d\\d:\\d\\d:\\d\\d)", yearMonthDay(1, 2, 3)),
            new Form(DAY + "/" + MONTH + "/(\\d{4}):(?=\\d\\d:\\d\\d:\\d\\d\\s+[+-])", yearMonthDay(3, 2, 1)),
            new Form("(\\d{4})(1[0-2]|0\\d)(3[01]|[0-2]\\d)(?=(?:\\d{4}|\\d{6})?(?!\\d))", yearMonthDay(1, 2, 3)),
            new Form("(\\d{4})-?w(5[0-3]|[0-4]\\d)(?:-?([0-7]))?(?!\\d)", DateForms::isoWeek),
            new Form(
                    "(\\d{4})[.-]?(36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9])(?!\\d)",
                    (parts, m) -> parts.date(year(m, 1), 1, number(m, 2))));

    private static final List<Form> DATES = List.of(
            new Form("(\\d{4})-" + MONTH_NUMBER + "-" + DAY, yearMonthDay(1, 2, 3)),
            new Form("(\\d{4})/" + MONTH_NUMBER + "/" + DAY + "/?", yearMonthDay(1, 2, 3)),
            new Form("([+-]\\d{4,6})-(1[0-2]|0\\d)-" + DAY, yearMonthDay(1, 2, 3)),
            new Form("(\\d{4})-" + MONTH_NUMBER, (parts, m) -> parts.date(year(m, 1), number(m, 2), 1)),
            new Form("(\\d{4}|3[2-9]|[4-9]\\d)-" + MONTH + "-" + DAY, yearMonthDay(1, 2, 3)),
            new Form(DAY + "[-.\\t]" + MONTH_NUMBER + "[-.](\\d{4})", yearMonthDay(3, 2, 1)),
            new Form("(\\d{1,2})-" + MONTH_NUMBER + "-" + DAY, yearMonthDay(1, 2, 3)),
            new Form(MONTH_NUMBER + "/" + DAY + "(?:/" + YEAR + ")?", yearMonthDay(3, 1, 2)),
            new Form(DAY + "[\\s.-]*" + ANY_MONTH + "(?:[\\s.,-]*" + YEAR + ")?", yearMonthDay(3, 2, 1)),
            new Form(
                    ANY_MONTH + "[\\s.-]*(\\d{4})(?![\\d:])",
                    (parts, m) -> parts.date(year(m, 2), month(m.group(1)), 1)),
            new Form("(\\d{4})[\\s.-]*" + ANY_MONTH, (parts, m) -> parts.date(year(m, 1), month(m.group(2)), 1)),
            new Form(ANY_MONTH + "[\\s.-]*" + DAY + "(?:[\\s.,-]+" + YEAR + ")?", yearMonthDay(3, 1, 2)),
            new Form(MONTH, (parts, m) -> parts.date(null, month(m.group(1)), null)));

    /** The times, and the short forms that PHP takes for a date or a year only if they cannot be a time. */
    private static final List<Form> TIMES = List.of(
            new Form(
                    "(1[0-2]|0?[1-9])(?:[:.]([0-5]?\\d)(?:[:.]([0-5]\\d)(?:[:.](\\d+))?)?)?" + MERIDIAN,
                    DateForms::twelveHourTime),
            new Form(
                    "t?" + HOUR + "[:.]([0-5]?\\d)(?:[:.](60|[0-5]?\\d)(?:\\.(\\d+))?)?(?!\\d|\\.\\d)",
                    DateForms::time),
            new Form(DAY + "\\." + MONTH_NUMBER + "\\.(\\d{2})(?!\\d)", yearMonthDay(3, 2, 1)),
            new Form("t?" + TWO_DIGIT_HOUR + "([0-5]\\d)(60|[0-5]\\d)()(?!\\d)", DateForms::time),
            new Form(
                    "t?" + TWO_DIGIT_HOUR + "([0-5]\\d)(?!\\d)",
                    (parts, m) -> parts.timeOrYear(number(m, 1), number(m, 2))),
            new Form("t" + HOUR + "(?!\\d)", (parts, m) -> parts.time(number(m, 1), 0, 0, 0)),
            new Form("(\\d{4})(?!\\d)", (parts, m) -> parts.year(number(m, 1))));

    /** They are tried in order at each position, so a longer form comes before any form that it starts with. */
    static final List<Form> ALL =
            Stream.of(WORDS, STAMPS, DATES, TIMES).flatMap(List::stream).toList();

    private DateForms() {}

    /** The number of a month that is written as digits, as a Roman numeral, or by its English name. */
    static int month(String text) {
        String lower = Texts.lower(text);
        if (Character.isDigit(lower.charAt(0))) {
            return Integer.parseInt(lower);
        }
        return ROMAN_MONTHS.contains(lower)
                ? ROMAN_MONTHS.indexOf(lower) + 1
                : "jan feb mar apr may jun jul aug sep oct nov dec".indexOf(lower.substring(0, 3)) / 4 + 1;
    }

    static DayOfWeek weekday(String name) {
        return DayOfWeek.of(
                "mon tue wed thu fri sat sun".indexOf(Texts.lower(name).substring(0, 3)) / 4 + 1);
    }

    /** The action of a form whose groups with these numbers hold a year, a month and a day. */
    private static BiConsumer<DateParts, Matcher> yearMonthDay(int year, int month, int day) {
        return (parts, match) -> parts.date(year(match, year), month(match.group(month)), number(match, day));
    }

    private static void isoWeek(DateParts parts, Matcher match) {
        int day = match.group(3) == null ? 1 : number(match, 3);
        LocalDate date = DateTimeMethods.isoDate(number(match, 1), number(match, 2), day);
        parts.date(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    private static void timestamp(DateParts parts, Matcher match) {
        int sign = match.group(1).isEmpty() ? 1 : -1;
        String fraction = match.group(3) == null ? "" : match.group(3).substring(1);
        parts.timestamp(sign * Long.parseLong(match.group(2)), sign * nanos(fraction));
    }

    private static void time(DateParts parts, Matcher match) {
        parts.time(number(match, 1), number(match, 2), number(match, 3), nanos(match.group(4)));
    }

    private static void twelveHourTime(DateParts parts, Matcher match) {
        int hour = number(match, 1) % 12 + (match.group(5).equals("p") ? 12 : 0);
        parts.time(hour, number(match, 2), number(match, 3), nanos(match.group(4)));
    }

    /** PHP keeps six digits of a fraction of a second. */
    private static long nanos(@Nullable String digits) {
        return digits == null ? 0 : Long.parseLong((digits + "000000").substring(0, 6)) * 1000;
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
        return match.group(group).length() > 2 ? year : DateParts.fullYear(year);
    }

    /** "last" and "previous" are -1. */
    private static int ordinal(Matcher match) {
        return match.group(1).equals("next") ? 1 : ORDINALS.indexOf(match.group(1));
    }
}

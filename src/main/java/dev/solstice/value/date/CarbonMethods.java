package dev.solstice.value.date;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Carbon 2 adds to PHP's dates. Its words are in English whatever the locale. */
final class CarbonMethods {
    static final Methods<PhpDate> METHODS = new Methods<PhpDate>().withAll(PhpDate.METHODS, Function.identity());

    private static final Map<String, String> NUMBERS = Map.ofEntries(
            Map.entry("year", "Y"),
            Map.entry("month", "n"),
            Map.entry("day", "j"),
            Map.entry("hour", "G"),
            Map.entry("minute", "i"),
            Map.entry("second", "s"),
            Map.entry("micro", "u"),
            Map.entry("timestamp", "U"),
            Map.entry("dayOfWeek", "w"),
            Map.entry("dayOfWeekIso", "N"),
            Map.entry("weekOfYear", "W"),
            Map.entry("daysInMonth", "t"),
            Map.entry("offset", "Z"));
    private static final Map<String, String> WORDS = Map.of(
            "dayName",
            "l",
            "englishDayOfWeek",
            "l",
            "shortDayName",
            "D",
            "shortEnglishDayOfWeek",
            "D",
            "monthName",
            "F",
            "englishMonth",
            "F",
            "shortMonthName",
            "M",
            "shortEnglishMonth",
            "M",
            "timezoneName",
            "e",
            "tzName",
            "e");
    private static final Pattern ISO_TOKEN =
            Pattern.compile("\\[([^]\\[]*+)]|YYYY|YY|M{1,4}|Do|DD?|d{3,4}|HH?|hh?|mm|ss|L{1,4}T?|[AaZX]");
    private static final PhpArray ISO_FORMATS = Urls.parseQuery(
            "YYYY=Y&YY=y&MMMM=F&MMM=M&MM=m&M=n&Do=jS&DD=d&D=j&dddd=l&ddd=D&HH=H&H=G&hh=h&h=g&mm=i&ss=s&A=A&a=a&Z=P&X=U"
                    + "&LT=g:i A&L=m/d/Y&LL=F j, Y&LLL=F j, Y g:i A&LLLL=l, F j, Y g:i A");

    static {
        Arrays.stream(CarbonUnit.values()).forEach(CarbonMethods::addUnit);
        addComparisons();
        addWords();
        METHODS.with("copy clone", (date, call) -> date.copy())
                .with(
                        "tz timezone",
                        (date, call) -> call.has(0)
                                ? date.set(date.moment().withZoneSameInstant(PhpZone.read(call.get(0))))
                                : date.property("tzName"))
                .with("utc", (date, call) -> date.set(date.moment().withZoneSameInstant(ZoneId.of("UTC"))))
                .with(
                        "addMonthNoOverflow addMonthsNoOverflow",
                        (date, call) -> date.set(date.moment().plusMonths(call.integer(0, 1))))
                .with(
                        "subMonthNoOverflow subMonthsNoOverflow",
                        (date, call) -> date.set(date.moment().minusMonths(call.integer(0, 1))));
    }

    private CarbonMethods() {}

    static @Nullable Object property(ZonedDateTime date, String name) {
        if (NUMBERS.containsKey(name)) {
            return Values.toLong(DateFormat.format(date, NUMBERS.get(name)));
        }
        return switch (name) {
            case "dayOfYear" -> (long) date.getDayOfYear();
            case "quarter" -> (date.getMonthValue() + 2L) / 3;
            case "timezone", "tz" -> new PhpZone(date.getZone());
            default -> WORDS.containsKey(name) ? DateFormat.format(date, WORDS.get(name)) : null;
        };
    }

    private static void addUnit(CarbonUnit unit) {
        String name = unit.title();
        METHODS.with(
                        "add" + name + " add" + name + "s",
                        (date, call) -> date.set(unit.add(date.moment(), call.integer(0, 1))))
                .with(
                        "sub" + name + " sub" + name + "s",
                        (date, call) -> date.set(unit.add(date.moment(), -call.integer(0, 1))))
                .with("startOf" + name, (date, call) -> date.set(unit.start(date.moment())))
                .with("endOf" + name, (date, call) -> date.set(unit.end(date.moment())))
                .with("isSame" + name, (date, call) -> unit.isSame(date.moment(), other(call, 0)))
                .with("diffIn" + name + "s", (date, call) -> {
                    long difference = unit.between(date.moment(), other(call, 0));
                    return call.bool(1, true) ? Math.abs(difference) : difference;
                });
    }

    private static void addComparisons() {
        Map.<String, IntPredicate>of(
                        "eq equalTo",
                        order -> order == 0,
                        "ne notEqualTo",
                        order -> order != 0,
                        "gt greaterThan isAfter",
                        order -> order > 0,
                        "gte greaterThanOrEqualTo",
                        order -> order >= 0,
                        "lt lessThan isBefore",
                        order -> order < 0,
                        "lte lessThanOrEqualTo",
                        order -> order <= 0)
                .forEach((names, test) -> METHODS.with(names, (date, call) -> test.test(order(date, call, 0))));
        Map.of("isYesterday", -1, "isToday", 0, "isTomorrow", 1)
                .forEach((name, days) -> METHODS.with(
                        name,
                        (date, call) -> CarbonUnit.DAY.isSame(
                                date.moment(),
                                call.execution()
                                        .now()
                                        .withZoneSameInstant(date.moment().getZone())
                                        .plusDays(days))));
        Arrays.stream(DayOfWeek.values())
                .forEach(day -> METHODS.with(
                        "is" + Texts.title(day.name()),
                        (date, call) -> date.moment().getDayOfWeek() == day));
        METHODS.with(
                        "between isBetween",
                        (date, call) -> order(date, call, 0) * order(date, call, 1) < (call.bool(2, true) ? 1 : 0))
                .with(
                        "isPast",
                        (date, call) -> date.moment().isBefore(call.execution().now()))
                .with(
                        "isFuture",
                        (date, call) -> date.moment().isAfter(call.execution().now()))
                .with("isWeekend", (date, call) -> date.moment().getDayOfWeek().getValue() > 5)
                .with("isWeekday", (date, call) -> date.moment().getDayOfWeek().getValue() <= 5)
                .with("isLeapYear", (date, call) -> date.moment().toLocalDate().isLeapYear());
    }

    private static void addWords() {
        Map.of(
                        "toDateString",
                        "Y-m-d",
                        "toTimeString",
                        "H:i:s",
                        "toDateTimeString",
                        "Y-m-d H:i:s",
                        "toFormattedDateString",
                        "M j, Y",
                        "toDayDateTimeString",
                        "D, M j, Y g:i A",
                        "toIso8601String toAtomString toRfc3339String toW3cString",
                        "c",
                        "toRfc2822String toRssString",
                        "r")
                .forEach((names, format) ->
                        METHODS.with(names, (date, call) -> DateFormat.format(date.moment(), format)));
        METHODS.with("toJSON toISOString", (date, call) -> date.jsonText())
                .with("translatedFormat", (date, call) -> DateFormat.format(date.moment(), call.string(0)))
                .with(
                        "isoFormat",
                        (date, call) -> ISO_TOKEN
                                .matcher(call.string(0))
                                .replaceAll(token -> Matcher.quoteReplacement(
                                        token.group(1) != null
                                                ? token.group(1)
                                                : DateFormat.format(
                                                        date.moment(), Values.toText(ISO_FORMATS.get(token.group()))))))
                .with("diffForHumans", (date, call) -> {
                    String words = PhpInterval.between(other(call, 0), date.moment(), false)
                            .inWords();
                    boolean absolute = call.bool(1, false);
                    return !absolute && !call.has(0)
                            ? words
                            : words.replace(" ago", absolute ? "" : " before")
                                    .replace(" from now", absolute ? "" : " after");
                });
    }

    private static ZonedDateTime other(Call call, int index) {
        return PhpDate.read(call.get(index), call.execution());
    }

    private static int order(PhpDate date, Call call, int index) {
        return date.compareWith(new PhpDate(other(call, index)));
    }
}

package dev.solstice.value.date;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;

/** Carbon's methods that write a date as text. */
final class CarbonFormats {
    private static final Map<String, String> FIXED_FORMATS = Map.of(
            "toDateString", "Y-m-d",
            "toFormattedDateString", "M j, Y",
            "toFormattedDayDateString", "D, M j, Y",
            "toDayDateTimeString", "D, M j, Y g:i A",
            "toIso8601String toAtomString toW3cString", "c",
            "toRfc2822String toRfc1123String toRssString", "r",
            "toRfc822String toRfc1036String", "D, d M y H:i:s O",
            "toRfc850String", "l, d-M-y H:i:s T",
            "toCookieString", "l, d-M-Y H:i:s T");

    private static final Map<String, Long> SYNTAXES = Map.of(
            "Absolute", HumanOptions.ABSOLUTE,
            "Relative", HumanOptions.RELATIVE_AUTO,
            "RelativeToNow", HumanOptions.RELATIVE_TO_NOW,
            "RelativeToOther", HumanOptions.RELATIVE_TO_OTHER);

    private static final HumanOptions TIMESPAN = HumanOptions.DEFAULT
            .with("syntax", HumanOptions.ABSOLUTE)
            .with("parts", -1L)
            .with("join", ", ");

    private CarbonFormats() {}

    static void addTo(Methods<PhpDate> methods) {
        addForMachines(methods);
        addInLanguages(methods);
        addDistancesInWords(methods);
    }

    private static void addForMachines(Methods<PhpDate> methods) {
        FIXED_FORMATS.forEach((names, format) ->
                methods.with(names + "()", (date, call) -> DateFormat.format(date.moment(), format)));
        methods.with("toTimeString(unitPrecision?)", (date, call) -> DateFormat.format(date.moment(), time(call)))
                .with(
                        "toDateTimeString(unitPrecision?)",
                        (date, call) -> DateFormat.format(date.moment(), "Y-m-d " + time(call)))
                .with(
                        "toDateTimeLocalString(unitPrecision?)",
                        (date, call) -> DateFormat.format(date.moment(), "Y-m-d\\T" + time(call)))
                .with(
                        "toIso8601ZuluString(unitPrecision?)",
                        (date, call) -> DateFormat.format(inUtc(date), "Y-m-d\\T" + time(call) + "\\Z"))
                .with(
                        "toRfc3339String(extended?)",
                        (date, call) ->
                                DateFormat.format(date.moment(), call.bool(0, false) ? "Y-m-d\\TH:i:s.vP" : "c"))
                .with("toRfc7231String()", (date, call) -> DateFormat.format(inUtc(date), "D, d M Y H:i:s \\G\\M\\T"))
                .with("toJSON()", (date, call) -> date.jsonText())
                .with(
                        "toISOString(keepOffset?)",
                        (date, call) -> call.bool(0, false)
                                ? DateFormat.format(date.moment(), "Y-m-d\\TH:i:s.uP")
                                : date.jsonText())
                .with("rawFormat(format)", (date, call) -> DateFormat.format(date.moment(), call.string(0)))
                .with("unix()", (date, call) -> date.moment().toEpochSecond())
                .with(
                        "getTimestampMs()",
                        (date, call) ->
                                date.moment().toInstant().plusNanos(500_000).toEpochMilli());
    }

    private static void addInLanguages(Methods<PhpDate> methods) {
        methods.with(
                        "translatedFormat(format)",
                        (date, call) -> isoFormat(date, call).translatedFormat(call.string(0)))
                .with("isoFormat(format, originalFormat?)", (date, call) -> {
                    IsoFormat writer = isoFormat(date, call);
                    return writer.format(
                            call.string(0), writer.language().names().inflectsMonthIn(call.string(1, call.string(0))));
                })
                .with(
                        "format(format)",
                        (date, call) -> date.kind() == PhpDate.Kind.ARGON
                                ? isoFormat(date, call).translatedFormat(call.string(0))
                                : DateFormat.format(date.moment(), call.string(0)))
                .with("calendar(referenceTime?, formats?)", CarbonFormats::calendar)
                .with(
                        "formatLocalized(format)",
                        (date, call) -> Strftime.of(call.execution()).format(date.moment(), call.string(0)));
    }

    private static void addDistancesInWords(Methods<PhpDate> methods) {
        methods.with(
                        "diffForHumans from since(other?, syntax?, short?, parts?, options?)",
                        (date, call) -> inWords(date, call, HumanOptions.read(call, "other")))
                .with(
                        "fromNow ago(syntax?, short?, parts?, options?)",
                        (date, call) -> inWords(date, call, HumanOptions.read(call, "syntax")))
                .with(
                        "to until(other?, syntax?, short?, parts?, options?)",
                        (date, call) -> inWordsFromOther(date, call, HumanOptions.read(call, "other")))
                .with(
                        "toNow(syntax?, short?, parts?, options?)",
                        (date, call) -> inWordsFromOther(date, call, HumanOptions.read(call, "syntax")))
                .with("timespan(other?)", (date, call) -> inWords(date, call, TIMESPAN.with("other", call.get(0))));
        SYNTAXES.forEach((name, syntax) -> {
            methods.with(
                    "short" + name + "DiffForHumans(other?, parts?, options?)",
                    (date, call) ->
                            inWords(date, call, presetOptions(call, syntax).with("short", true)));
            methods.with(
                    "long" + name + "DiffForHumans(other?, parts?, options?)",
                    (date, call) -> inWords(date, call, presetOptions(call, syntax)));
        });
    }

    /** The arguments of a method such as {@code shortAbsoluteDiffForHumans}, where the date may be left out. */
    private static HumanOptions presetOptions(Call call, long syntax) {
        int parts = call.get(0) instanceof PhpDate ? 1 : 0;
        return HumanOptions.DEFAULT
                .with("syntax", syntax)
                .with("other", call.get(0) instanceof PhpDate other ? other : null)
                .with("parts", call.get(parts))
                .with("options", call.get(parts + 1));
    }

    private static String inWords(PhpDate date, Call call, HumanOptions options) {
        ZonedDateTime other =
                CarbonFactories.resolve(options.other(), date.moment().getZone(), call.execution());
        return new HumanDiff(date.language(DateLocale.of(call.execution())), options)
                .describe(PhpInterval.between(date.moment(), other, false));
    }

    /** Describes the other date, or now, as it is seen from this one. */
    private static String inWordsFromOther(PhpDate date, Call call, HumanOptions options) {
        ZonedDateTime other =
                CarbonFactories.resolve(options.other(), date.moment().getZone(), call.execution());
        return inWords(
                date.at(other), call, options.with("syntax", options.syntax()).with("other", date));
    }

    /** Words such as "Yesterday at 3:04 PM". The second argument replaces formats, with others or with functions. */
    private static String calendar(PhpDate date, Call call) {
        ZonedDateTime day = CarbonUnit.DAY.start(date.moment());
        ZonedDateTime today =
                CarbonUnit.DAY.start(DateTimeMethods.other(date, call, 0).withZoneSameInstant(day.getZone()));
        IsoFormat writer = isoFormat(date, call);
        CalendarDistance distance = CalendarDistance.between(today.toLocalDate(), day.toLocalDate());
        Object format = call.arrayOrEmpty(1).get(distance.key());
        if (format instanceof PhpClosure closure) {
            return writer.format(Values.toText(closure.invoke(date.at(day), date.at(today))));
        }
        return writer.format(
                format != null
                        ? Values.toText(format)
                        : writer.language().calendarFormat(today.toLocalDate(), day.toLocalDate()));
    }

    private static IsoFormat isoFormat(PhpDate date, Call call) {
        return new IsoFormat(date.moment(), date.language(DateLocale.of(call.execution())));
    }

    private static ZonedDateTime inUtc(PhpDate date) {
        return date.moment().withZoneSameInstant(ZoneOffset.UTC);
    }

    /** The format of a time, down to the unit that the first argument names. */
    private static String time(Call call) {
        return switch (call.string(0, "second")) {
            case "minute", "minutes" -> "H:i";
            case "second", "seconds" -> "H:i:s";
            case "m", "millisecond", "milliseconds" -> "H:i:s.v";
            case "µ", "microsecond", "microseconds" -> "H:i:s.u";
            default ->
                throw new PhpError(
                        "InvalidArgumentException", "the precision must be minute, second, millisecond or microsecond");
        };
    }
}

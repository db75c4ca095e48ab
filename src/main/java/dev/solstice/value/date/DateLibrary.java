package dev.solstice.value.date;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Constants;
import dev.solstice.value.PhpClass;
import dev.solstice.value.date.PhpDate.Kind;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** PHP's date functions and classes, and Carbon's. */
public final class DateLibrary {
    private static final List<String> FORMAT_CONSTANTS = List.of(
            "ATOM",
            "COOKIE",
            "ISO8601",
            "RFC822",
            "RFC850",
            "RFC1036",
            "RFC1123",
            "RFC2822",
            "RFC3339",
            "RFC3339_EXTENDED",
            "RFC7231",
            "RSS",
            "W3C");

    private DateLibrary() {}

    public static void addTo(Builtins functions, Consumer<PhpClass> classes) {
        DateFunctions.addTo(functions);
        addObjectFunctions(functions);
        Arrays.stream(Kind.values()).map(DateLibrary::dateClass).forEach(classes);
        classes.accept(withFormats(new PhpClass("DateTimeInterface")));
        classes.accept(CarbonFactories.withConstants(withFormats(new PhpClass("CarbonInterface"))));
        classes.accept(new PhpClass("DateTimeZone")
                .constructor("timezone", call -> new PhpZone(PhpZone.read(call.get(0))))
                .instances(PhpZone.METHODS));
        classes.accept(new PhpClass("DateInterval")
                .constructor("duration", call -> PhpInterval.parse(call.string(0)))
                .method("createFromDateString(datetime)", call -> {
                    PhpInterval interval = DateParser.interval(call.string(0));
                    return interval == null ? (Object) false : interval;
                })
                .instances(PhpInterval.METHODS));
    }

    /** {@code new DateTime(text, zone)}, and the same for the other kinds. */
    public static PhpDate create(Call call, Kind kind) {
        if (call.get(0) instanceof PhpDate || call.get(0) instanceof Number) {
            ZonedDateTime date = PhpDate.read(call.get(0), call.execution());
            return new PhpDate(
                    call.has(1) ? date.withZoneSameInstant(PhpZone.read(call.get(1))) : date, kind, call.execution());
        }
        ZonedDateTime now = nowIn(call, 1);
        ZonedDateTime inEnglish = DateParser.parse(call.string(0), now);
        return new PhpDate(
                inEnglish != null ? inEnglish : PhpDate.parse(textFor(kind, call, 0), now), kind, call.execution());
    }

    /** The text of a date in that argument. Winter's Argon also reads the names of the current language. */
    static String textFor(Kind kind, Call call, int index) {
        String text = call.string(index);
        return kind == Kind.ARGON
                ? DateLocale.of(call.execution()).language().names().toEnglish(text)
                : text;
    }

    /** Now, in the time zone that the argument gives if there is one. */
    static ZonedDateTime nowIn(Call call, int zone) {
        ZonedDateTime now = call.execution().now();
        return call.has(zone) ? now.withZoneSameInstant(PhpZone.read(call.get(zone))) : now;
    }

    private static void addObjectFunctions(Builtins functions) {
        functions.add("date_create(datetime?, timezone?)", call -> createOrFalse(call, Kind.DATE_TIME));
        functions.add(
                "date_create_immutable(datetime?, timezone?)", call -> createOrFalse(call, Kind.DATE_TIME_IMMUTABLE));
        functions.add("date_create_from_format(format, datetime, timezone?)", call -> fromFormat(call, Kind.DATE_TIME));
        functions.add(
                "date_format(object, format)",
                call -> DateFormat.format(PhpDate.read(call.get(0), call.execution()), call.string(1)));
        functions.add(
                "date_diff(baseObject, targetObject, absolute?)",
                call -> PhpInterval.between(
                        PhpDate.read(call.get(0), call.execution()),
                        PhpDate.read(call.get(1), call.execution()),
                        call.bool(2, false)));
        functions.add("now(tz?)", call -> new PhpDate(nowIn(call, 0), Kind.CARBON, call.execution()));
        functions.add(
                "today(tz?)", call -> new PhpDate(CarbonUnit.DAY.start(nowIn(call, 0)), Kind.CARBON, call.execution()));
    }

    private static PhpClass dateClass(Kind kind) {
        PhpClass type = withFormats(new PhpClass(kind.className))
                .constructor("datetime?, timezone?", call -> create(call, kind))
                .method("createFromInterface(object)", call -> create(call, kind))
                .method(
                        kind.mutable ? "createFromImmutable(object)" : "createFromMutable(object)",
                        call -> create(call, kind));
        if (kind.carbon) {
            return new CarbonFactories(type, kind).addAll().instances(CarbonMethods.METHODS);
        }
        return type.method("createFromFormat(format, datetime, timezone?)", call -> fromFormat(call, kind))
                .instances(DateTimeMethods.METHODS);
    }

    private static Object createOrFalse(Call call, Kind kind) {
        return DateParser.parse(call.string(0), call.execution().now()) == null ? (Object) false : create(call, kind);
    }

    private static Object fromFormat(Call call, Kind kind) {
        ZonedDateTime date = FormattedDates.parse(call.string(0), call.string(1), nowIn(call, 2));
        return date == null ? (Object) false : new PhpDate(date, kind);
    }

    private static PhpClass withFormats(PhpClass type) {
        FORMAT_CONSTANTS.forEach(name -> type.constant(name, Constants.get("DATE_" + name)));
        return type;
    }
}

package dev.solstice.value.date;

import dev.solstice.value.Builtin;
import dev.solstice.value.Comparison;
import dev.solstice.value.Execution;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PHP's {@code DateTime} or Carbon's subclass of it. Like the original it is mutable, so an instance belongs to one render. */
public final class PhpDate implements Comparison.Ordered {
    public enum Kind {
        DATE_TIME("DateTime", false, true),
        DATE_TIME_IMMUTABLE("DateTimeImmutable", false, false),
        CARBON("Carbon", true, true),
        CARBON_IMMUTABLE("CarbonImmutable", true, false),
        /** Winter's subclass of Carbon, which records' dates are. Its {@code format()} is translated. */
        ARGON("Argon", true, true);

        final String className;
        final boolean carbon;
        final boolean mutable;

        Kind(String className, boolean carbon, boolean mutable) {
            this.className = className;
            this.carbon = carbon;
            this.mutable = mutable;
        }
    }

    private final Kind kind;

    /** Gives properties, which are read without a call, their language and their clock. */
    private final @Nullable Execution execution;

    private ZonedDateTime moment;
    private @Nullable String ownLocale;

    public PhpDate(ZonedDateTime moment) {
        this(moment, Kind.DATE_TIME);
    }

    /** A date whose properties, such as {@code monthName}, are English. See {@link #argon} for a record's date. */
    public PhpDate(ZonedDateTime moment, Kind kind) {
        this(moment, kind, null);
    }

    PhpDate(ZonedDateTime moment, Kind kind, @Nullable Execution execution) {
        this.moment = moment;
        this.kind = kind;
        this.execution = execution;
    }

    /** A record's date, in the time zone and the language of that execution. */
    public static PhpDate argon(ZonedDateTime moment, Execution execution) {
        return new PhpDate(moment.withZoneSameInstant(execution.zone()), Kind.ARGON, execution);
    }

    /** As in PHP, a number that is too large carries over into the next unit. */
    static ZonedDateTime withTime(ZonedDateTime date, int hour, int minute, int second) {
        return date.toLocalDate()
                .atStartOfDay()
                .plusHours(hour)
                .plusMinutes(minute)
                .plusSeconds(second)
                .atZone(date.getZone());
    }

    static ZonedDateTime withDate(ZonedDateTime date, int year, int month, int day) {
        return date.with(LocalDate.of(year, 1, 1).plusMonths(month - 1L).plusDays(day - 1L));
    }

    /** Reads any value as a date, as Winter does: a number is a timestamp, and nothing at all is now. */
    public static ZonedDateTime read(@Nullable Object value, Execution execution) {
        if (value instanceof PhpDate date) {
            return date.moment;
        }
        Number timestamp = Numbers.numeric(value);
        if (timestamp != null) {
            return ofTimestamp(timestamp, execution.zone());
        }
        return parse(Values.toText(value), execution.now());
    }

    static ZonedDateTime ofTimestamp(Number seconds, ZoneId zone) {
        double fraction = seconds.doubleValue() % 1;
        return modify(Instant.EPOCH.atZone(zone), "@" + seconds.longValue())
                .plusNanos(Math.round(fraction * 1e6) * 1000)
                .withZoneSameInstant(zone);
    }

    static ZonedDateTime parse(String text, ZonedDateTime now) {
        ZonedDateTime date = DateParser.parse(text, now);
        date = date == null ? DateParser.parse(text.replace('.', '/'), now) : date;
        if (date == null) {
            throw unreadable(text);
        }
        return date;
    }

    public static ZonedDateTime modify(ZonedDateTime date, String modifier) {
        ZonedDateTime modified = DateParser.modify(modifier, date);
        if (modified == null) {
            throw unreadable(modifier);
        }
        return modified;
    }

    private static PhpError unreadable(String text) {
        return new PhpError("\"" + Texts.abbreviate(text) + "\" cannot be read as a date");
    }

    public ZonedDateTime moment() {
        return moment;
    }

    /** Another date of the same class and locale, at that moment. */
    public PhpDate at(ZonedDateTime other) {
        PhpDate date = as(kind);
        date.moment = other;
        return date;
    }

    /** A copy whose language and clock are those of another execution. With null, it keeps no request in memory. */
    public PhpDate copyFor(@Nullable Execution other) {
        PhpDate date = new PhpDate(moment, kind, other);
        date.ownLocale = ownLocale;
        return date;
    }

    /** A copy in another class. */
    PhpDate as(Kind other) {
        PhpDate date = new PhpDate(moment, other, execution);
        date.ownLocale = ownLocale;
        return date;
    }

    Kind kind() {
        return kind;
    }

    /** Changes a mutable date and returns it. For an immutable date, it returns a changed copy. */
    PhpDate set(ZonedDateTime changed) {
        PhpDate date = kind.mutable ? this : copy();
        date.moment = changed;
        return date;
    }

    /** Gives this date a locale to use instead of the request's. As in Carbon 2, an immutable date changes too. */
    PhpDate setLocale(String locale) {
        ownLocale = DateLocale.canonical(locale);
        return this;
    }

    String locale(DateLocale shared) {
        return ownLocale != null ? ownLocale : shared.name();
    }

    DateLanguage language(DateLocale shared) {
        return ownLocale != null ? DateLanguage.orEnglish(ownLocale) : shared.language();
    }

    /** As in Carbon, only a locale of the date's own can make its weeks start on another day than Monday. */
    DayOfWeek firstDayOfWeek() {
        return ownLocale == null
                ? DayOfWeek.MONDAY
                : DateLanguage.orEnglish(ownLocale).weekFields().getFirstDayOfWeek();
    }

    /** The locale of the execution that made this date. */
    DateLocale sharedLocale() {
        return execution == null ? new DateLocale() : DateLocale.of(execution);
    }

    ZonedDateTime now() {
        return execution == null ? ZonedDateTime.now(moment.getZone()) : execution.now();
    }

    /** What Carbon's {@code isoFormat} gives. */
    public String isoFormat(String format, Execution caller) {
        return new IsoFormat(moment, language(DateLocale.of(caller))).format(format);
    }

    /** What Carbon's {@code diffForHumans()} gives, such as "3 weeks ago". */
    public String diffForHumans(Execution caller) {
        return new HumanDiff(language(DateLocale.of(caller)), HumanOptions.DEFAULT)
                .describe(PhpInterval.between(moment, caller.now(), false));
    }

    @Override
    public @Nullable String jsonText() {
        return !kind.carbon
                ? null
                : DateFormat.format(moment.withZoneSameInstant(ZoneOffset.UTC), "Y-m-d\\TH:i:s.u\\Z");
    }

    @Override
    public String className() {
        return kind.className;
    }

    @Override
    public boolean isInstanceOf(String name) {
        Kind base = kind.mutable ? Kind.DATE_TIME : Kind.DATE_TIME_IMMUTABLE;
        Stream<String> parents = Stream.of(base.className, "DateTimeInterface");
        Stream<String> carbon = Stream.of("CarbonInterface", kind.mutable ? "Carbon" : "CarbonImmutable");
        return name.equalsIgnoreCase(kind.className)
                || parents.anyMatch(name::equalsIgnoreCase)
                || (kind.carbon && carbon.anyMatch(name::equalsIgnoreCase));
    }

    @Override
    public @Nullable Object property(String name) {
        return kind.carbon ? CarbonProperties.get(this, name) : null;
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        ZonedDateTime changed = kind.carbon && kind.mutable ? CarbonProperties.with(moment, name, value) : null;
        if (changed == null) {
            Comparison.Ordered.super.setProperty(name, value);
        } else {
            moment = changed;
        }
    }

    @Override
    public @Nullable String text() {
        return kind.carbon ? DateFormat.format(moment, "Y-m-d H:i:s") : null;
    }

    @Override
    public PhpDate copy() {
        return as(kind);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return (kind.carbon ? CarbonMethods.METHODS : DateTimeMethods.METHODS).bind(this, name);
    }

    @Override
    public int compareWith(PhpObject other) {
        return other instanceof PhpDate date
                ? Integer.signum(moment.toInstant().compareTo(date.moment.toInstant()))
                : 1;
    }

    @Override
    public PhpArray export() {
        return PhpArray.builder()
                .put("date", DateFormat.format(moment, "Y-m-d H:i:s.u"))
                .putAll(new PhpZone(moment.getZone()).export())
                .build();
    }
}

package dev.solstice.value.date;

import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.Execution;
import dev.solstice.value.Methods;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PHP's {@code DateTime}. Like the original it is mutable, so an instance belongs to one render. */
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

    static final Methods<PhpDate> METHODS = new Methods<PhpDate>()
            .with("format", (date, call) -> DateFormat.format(date.moment, call.string(0)))
            .with("getTimestamp", (date, call) -> date.moment.toEpochSecond())
            .with("getOffset", (date, call) -> (long) date.moment.getOffset().getTotalSeconds())
            .with("getTimezone", (date, call) -> new PhpZone(date.moment.getZone()))
            .with(
                    "diff",
                    (date, call) ->
                            PhpInterval.between(date.moment, read(call.get(0), call.execution()), call.bool(1, false)))
            .with("modify", (date, call) -> date.set(modify(date.moment, call.string(0))))
            .with("setTimezone", (date, call) -> date.set(date.moment.withZoneSameInstant(PhpZone.read(call.get(0)))))
            .with(
                    "setTimestamp",
                    (date, call) ->
                            date.set(modify(date.moment, "@" + call.number(0).longValue())
                                    .withZoneSameInstant(date.moment.getZone())))
            .with(
                    "setTime",
                    (date, call) ->
                            date.set(withTime(date.moment, call.integer(0, 0), call.integer(1, 0), call.integer(2, 0))))
            .with(
                    "setDate",
                    (date, call) -> date.set(
                            withDate(date.moment, call.integer(0, 1970), call.integer(1, 1), call.integer(2, 1))))
            .with("add", (date, call) -> date.set(shift(date.moment, call, 1)))
            .with("sub", (date, call) -> date.set(shift(date.moment, call, -1)));

    private final Kind kind;
    private ZonedDateTime moment;

    public PhpDate(ZonedDateTime moment) {
        this(moment, Kind.DATE_TIME);
    }

    public PhpDate(ZonedDateTime moment, Kind kind) {
        this.moment = moment;
        this.kind = kind;
    }

    /** A record's date, which speaks the language of that execution. */
    public static PhpDate argon(ZonedDateTime moment, Execution execution) {
        return new PhpDate(moment.withZoneSameInstant(execution.zone()), Kind.ARGON);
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

    /** By an interval or, as Carbon allows, by words such as "2 days". */
    private static ZonedDateTime shift(ZonedDateTime date, Call call, int sign) {
        if (call.get(0) instanceof PhpInterval interval) {
            return interval.shift(date, sign);
        }
        return modify(date, call.string(0) + " " + call.string(1) + (sign < 0 ? " ago" : ""));
    }

    /** Reads any value as a date, as Winter does: a number is a timestamp, and nothing at all is now. */
    public static ZonedDateTime read(@Nullable Object value, Execution execution) {
        if (value instanceof PhpDate date) {
            return date.moment;
        }
        Number timestamp = Numbers.numeric(value);
        if (timestamp != null) {
            ZonedDateTime epoch = Instant.EPOCH.atZone(execution.zone());
            return modify(epoch, "@" + timestamp.longValue()).withZoneSameInstant(execution.zone());
        }
        return parse(Values.toText(value), execution.now());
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

    PhpDate set(ZonedDateTime changed) {
        if (!kind.mutable) {
            return new PhpDate(changed, kind);
        }
        moment = changed;
        return this;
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
        return (kind == Kind.ARGON && name.equalsIgnoreCase("Carbon"))
                || Stream.of(kind.className, base.className, "DateTimeInterface")
                        .anyMatch(name::equalsIgnoreCase);
    }

    @Override
    public @Nullable Object property(String name) {
        if (!kind.carbon) {
            return null;
        }
        return name.equals("age")
                ? (Object) CarbonUnit.YEAR.between(moment, ZonedDateTime.now(moment.getZone()))
                : CarbonMethods.property(moment, name);
    }

    @Override
    public @Nullable String text() {
        return kind.carbon ? DateFormat.format(moment, "Y-m-d H:i:s") : null;
    }

    @Override
    public PhpDate copy() {
        return new PhpDate(moment, kind);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return (kind.carbon ? CarbonMethods.METHODS : METHODS).bind(this, name);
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

package dev.solstice.value.date;

import dev.solstice.value.Builtin;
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
import java.time.LocalTime;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** PHP's {@code DateTime}. Like the original it is mutable, so an instance belongs to one render. */
public final class PhpDate implements Comparison.Ordered {
    private static final Methods<PhpDate> METHODS = new Methods<PhpDate>()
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
                    (date, call) -> date.set(date.moment
                            .with(LocalTime.MIDNIGHT)
                            .plusHours(call.integer(0, 0))
                            .plusMinutes(call.integer(1, 0))
                            .plusSeconds(call.integer(2, 0))))
            .with(
                    "setDate",
                    (date, call) -> date.set(date.moment
                            .withDayOfYear(1)
                            .withYear(call.integer(0, 1970))
                            .plusMonths(call.integer(1, 1) - 1L)
                            .plusDays(call.integer(2, 1) - 1L)));

    private ZonedDateTime moment;

    public PhpDate(ZonedDateTime moment) {
        this.moment = moment;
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
        String text = Values.toText(value);
        ZonedDateTime now = execution.now();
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

    private PhpDate set(ZonedDateTime moment) {
        this.moment = moment;
        return this;
    }

    @Override
    public String className() {
        return "DateTime";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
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

package dev.solstice.render.facade;

import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Values;
import dev.solstice.value.date.PhpDate;
import dev.solstice.value.date.PhpInterval;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forms of argument that several of Laravel's facades share. */
final class LaravelArguments {
    private LaravelArguments() {}

    /** The value, or else the default, which can be a closure that makes it. */
    static @Nullable Object orDefault(@Nullable Object value, @Nullable Object fallback) {
        if (value != null) {
            return value;
        }
        return fallback instanceof PhpClosure lazy ? lazy.invoke() : fallback;
    }

    /** Looks up several values. The keys are a list, or an array of defaults by key. */
    static PhpArray many(PhpArray keys, Function<String, @Nullable Object> lookup) {
        PhpArray.Builder values = PhpArray.builder();
        for (PhpArray.Entry entry : keys) {
            boolean hasDefault = entry.key() instanceof String;
            String key = Values.toText(hasDefault ? entry.key() : entry.value());
            values.put(key, orDefault(lookup.apply(key), hasDefault ? entry.value() : null));
        }
        return values.build();
    }

    /** The end of a delay, which is a number of seconds, an interval or a date. */
    static Instant endOfDelay(Call call, int index) {
        if (call.get(index) instanceof PhpDate date) {
            return date.moment().toInstant();
        }
        ZonedDateTime now = call.execution().now();
        if (call.get(index) instanceof PhpInterval interval) {
            ZonedDateTime end = interval.inverted()
                    ? now.minus(interval.period()).minus(interval.time())
                    : now.plus(interval.period()).plus(interval.time());
            return end.toInstant();
        }
        return now.toInstant().plusSeconds(call.integer(index, 0));
    }
}

package dev.solstice.value.date;

import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** PHP's {@code DateTimeZone}. */
public record PhpZone(ZoneId zone) implements PhpObject {
    static final Methods<PhpZone> METHODS = new Methods<PhpZone>()
            .with("getName()", (zone, call) -> zone.name())
            .with("getOffset(datetime)", (zone, call) -> (long) PhpDate.read(call.get(0), call.execution())
                    .withZoneSameInstant(zone.zone)
                    .getOffset()
                    .getTotalSeconds());

    /** Accepts a zone object or a name. As in Carbon, a whole number is an offset in hours. */
    public static ZoneId read(@Nullable Object value) {
        if (value instanceof Long hours) {
            return Zones.of(hours < 0 ? hours.toString() : "+" + hours);
        }
        return value instanceof PhpZone object ? object.zone : Zones.of(Values.toText(value));
    }

    private String name() {
        return Zones.nameOf(zone);
    }

    /** PHP's number for the kind of zone: 1 for an offset, 2 for an abbreviation and 3 for a region. */
    private long type() {
        if (zone instanceof ZoneOffset) {
            return 1;
        }
        return Zones.abbreviationOf(zone) != null ? 2 : 3;
    }

    @Override
    public String className() {
        return "DateTimeZone";
    }

    @Override
    public String text() {
        return name();
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        return PhpArray.builder()
                .put("timezone_type", type())
                .put("timezone", name())
                .build();
    }
}

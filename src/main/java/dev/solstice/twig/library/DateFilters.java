package dev.solstice.twig.library;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.date.DateFormat;
import dev.solstice.value.date.PhpDate;
import dev.solstice.value.date.PhpInterval;
import dev.solstice.value.date.PhpZone;
import java.time.ZonedDateTime;
import java.util.Objects;

/** Twig's date filters and function. They read their input as Winter's versions of them do. */
final class DateFilters {
    private DateFilters() {}

    static void addTo(Builtins filters, Builtins functions) {
        filters.add(
                "date(date, format?, timezone?)",
                call -> call.get(0) instanceof PhpInterval interval
                        ? interval.format(call.string(1, "%d days"))
                        : DateFormat.format(inZone(call, 2), call.string(1, "F j, Y H:i")));
        filters.add("date_modify(date, modifier)", call -> {
            ZonedDateTime modified = PhpDate.modify(PhpDate.read(call.get(0), call.execution()), call.string(1));
            return call.get(0) instanceof PhpDate original ? original.at(modified) : new PhpDate(modified);
        });
        functions.add("date(date?, timezone?)", call -> new PhpDate(inZone(call, 1)));
    }

    /** The first argument's date, in the zone that another gives: the site's if it is absent, its own if it is false. */
    private static ZonedDateTime inZone(Call call, int zoneArgument) {
        ZonedDateTime date = PhpDate.read(call.get(0), call.execution());
        Object zone = call.get(zoneArgument);
        if (Objects.equals(zone, false)) {
            return date;
        }
        return date.withZoneSameInstant(zone == null ? call.execution().zone() : PhpZone.read(zone));
    }
}

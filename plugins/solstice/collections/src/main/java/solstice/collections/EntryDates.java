package solstice.collections;

import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import dev.solstice.value.date.PhpDate;
import org.jspecify.annotations.Nullable;

/** Turns the values of an entry's date fields into Carbon dates, also inside repeaters and nested forms. */
record EntryDates(Execution execution) {
    /** The values of a form that has these fields. */
    PhpArray inForm(PhpArray fields, PhpArray values) {
        return values.map(value -> inField(Values.wrap(fields.get(value.key())), value.value()));
    }

    @Nullable Object inField(PhpArray field, @Nullable Object value) {
        return switch (Values.toText(field.get("type"))) {
            case "datepicker" -> "time".equals(field.get("mode")) ? value : date(value);
            case "nestedform" -> inItem(field, value);
            case "repeater" -> value instanceof PhpArray items ? items.map(item -> inItem(field, item.value())) : value;
            default -> value;
        };
    }

    private @Nullable Object inItem(PhpArray field, @Nullable Object item) {
        if (!(item instanceof PhpArray values)) {
            return item;
        }
        Object form = field.get("groups") instanceof PhpArray groups
                ? groups.get(Values.toText(values.get("_group")))
                : field.get("form");
        return inForm(Values.wrap(Values.wrap(form).get("fields")), values);
    }

    /** Files are written by hand too, so what is no date, such as "1998" or "soon", stays as it is. */
    private @Nullable Object date(@Nullable Object value) {
        if (!(value instanceof String text) || !text.matches("\\d{4}-\\d\\d?-\\d\\d?(?:[Tt ].*)?")) {
            return value;
        }
        try {
            return PhpDate.argon(PhpDate.read(text, execution), execution);
        } catch (PhpError noSuchDate) {
            return value;
        }
    }
}

package dev.solstice.form;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.template.LineEnds;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the value of a field between the form in which Winter stores it and the form in which a browser has it. */
final class FieldValues {
    private static final Pattern MOMENT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d\\d:\\d\\d)(:\\d\\d)?)?");

    private FieldValues() {}

    /** One value or several, without the empty ones. */
    static List<String> texts(@Nullable Object value) {
        return Values.wrap(value).values().stream()
                .map(FieldValues::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    static String text(@Nullable Object value) {
        return value instanceof PhpArray ? "" : Values.toText(value);
    }

    /** What a field with one input shows. */
    static String load(FormField field, @Nullable Object stored) {
        Matcher moment = MOMENT.matcher(text(stored));
        if (field.type() != FieldType.DATEPICKER || text(stored).isEmpty() || !moment.matches()) {
            return field.type() == FieldType.PASSWORD ? "" : text(stored);
        }
        String date = requireNonNullElse(moment.group(1), "");
        String time = requireNonNullElse(moment.group(2), "00:00");
        return switch (field.text("mode")) {
            case "date" -> date;
            case "time" -> time;
            default -> date + "T" + time;
        };
    }

    /** What a field with several values shows. */
    static List<String> loadAll(FormField field, @Nullable Object stored) {
        return field.type() == FieldType.TAGLIST && stored instanceof String joined
                ? Arrays.stream(joined.split(separator(field), -1))
                        .map(String::strip)
                        .filter(tag -> !tag.isEmpty())
                        .toList()
                : texts(stored);
    }

    /** Text that the type cannot hold stays text, for validation to refuse. */
    static @Nullable Object save(FormField field, @Nullable Object posted, @Nullable Object stored) {
        String text = LineEnds.toUnix(text(posted));
        List<String> all = texts(posted).stream().distinct().toList();
        return switch (field.type()) {
            case NUMBER -> text.isBlank() ? null : requireNonNullElse(Numbers.numeric(text.strip()), text);
            case CHECKBOX, SWITCH -> Values.isTrue(posted) ? "1" : "0";
            case CHECKBOXLIST -> PhpArray.listOf(all);
            case TAGLIST ->
                field.text("mode").equals("array") ? PhpArray.listOf(all) : String.join(separator(field), all);
            case FILEUPLOAD ->
                field.is("multiple")
                        ? PhpArray.listOf(all)
                        : PhpArray.listOf(all).last();
            case PASSWORD -> text.isEmpty() ? stored : text;
            case DATEPICKER -> text.equals(load(field, stored)) ? stored : moment(text);
            // A structure cannot be shown as text, so an empty input does not mean that it was removed.
            default -> stored instanceof PhpArray && text.isEmpty() ? stored : text;
        };
    }

    private static @Nullable String moment(String typed) {
        Matcher parts = MOMENT.matcher(typed);
        if (typed.isEmpty() || !parts.matches()) {
            return typed.isEmpty() ? null : typed;
        }
        return (requireNonNullElse(parts.group(1), "") + " " + requireNonNullElse(parts.group(2), "00:00")
                        + requireNonNullElse(parts.group(3), ":00"))
                .strip();
    }

    private static String separator(FormField field) {
        return field.text("separator").equals("space") ? " " : ",";
    }
}

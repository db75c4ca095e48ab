package dev.solstice.form;

import dev.solstice.value.Values;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PatternMatchUtils;

/** A field's {@code trigger}. The browser acts on it. The server needs it only to ask nothing of a field that it put away. */
final class Trigger {
    private static final Pattern VALUE = Pattern.compile("\\[([^\\[\\]]*+)]");

    private Trigger() {}

    static boolean putsAway(FormField field, Scope scope) {
        List<String> actions = List.of(field.text("trigger.action").split("\\|", -1));
        return (holds(field.text("trigger.condition"), scope.lookUp(field.text("trigger.field")))
                        ? Stream.of("hide", "disable")
                        : Stream.of("show", "enable"))
                .anyMatch(actions::contains);
    }

    private static boolean holds(String condition, @Nullable Object value) {
        if (!condition.startsWith("value")) {
            return condition.equals("checked") == Values.isTrue(value);
        }
        List<String> chosen = Values.isBlank(value) ? List.of("") : FieldValues.texts(value);
        return VALUE.matcher(condition)
                .results()
                .map(wanted -> wanted.group(1))
                .anyMatch(wanted -> chosen.stream()
                        .anyMatch(text -> wanted.equals("*")
                                ? !text.isEmpty()
                                : PatternMatchUtils.simpleMatch(wanted, text) || wanted.equals(text)));
    }
}

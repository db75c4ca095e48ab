package dev.solstice.validation;

import dev.solstice.value.Comparison;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Json;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for a value's type, and for how it compares with other fields and with lists. */
final class ValueRules {
    private ValueRules() {}

    static void addTo(RuleBook rules) {

        rules.add("string", "The :attribute must be a string.", field -> Values.isText(field.value()));
        rules.add("array", "The :attribute must be an array.", field -> field.value() instanceof PhpArray);
        rules.add("numeric", "The :attribute must be a number.", field -> Numbers.numeric(field.value()) != null);
        rules.add("integer", "The :attribute must be an integer.", field -> field.text(Formats::isInteger));
        rules.add(
                "boolean",
                "The :attribute field must be true or false.",
                field -> field.value() instanceof Boolean || field.text(List.of("0", "1")::contains));
        rules.add("json", "The :attribute must be a valid JSON string.", field -> field.text(Json::isValid));
        rules.add(
                "same",
                "The :attribute and :other must match.",
                field -> Comparison.identical(field.value(), field.valueOf(field.argument(0))));
        rules.add(
                "different",
                "The :attribute and :other must be different.",
                field -> !Comparison.identical(field.value(), field.valueOf(field.argument(0))));
        rules.add(
                "confirmed",
                "The :attribute confirmation does not match.",
                field -> Comparison.identical(field.value(), field.valueOf(field.name() + "_confirmation")));
        rules.add(
                "in",
                "The selected :attribute is invalid.",
                field -> texts(field.value()).allMatch(field.arguments()::contains));
        rules.add(
                "not_in",
                "The selected :attribute is invalid.",
                field -> texts(field.value()).noneMatch(field.arguments()::contains));
    }

    private static Stream<String> texts(@Nullable Object value) {
        return (value instanceof PhpArray many ? many : PhpArray.list(value))
                .values().stream().map(Values::toText);
    }
}

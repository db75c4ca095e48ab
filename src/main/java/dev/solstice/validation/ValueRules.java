package dev.solstice.validation;

import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Json;
import java.util.List;

/** The rules for a value's type, and for how it compares with other fields and with lists. */
final class ValueRules {
    private ValueRules() {}

    static void addTo(RuleBook rules) {
        rules.add("string", "The :attribute must be a string.", field -> Values.isText(field.value()));
        rules.add("array", "The :attribute must be an array.", ValueRules::isArray);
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
                field -> field.arguments().stream()
                        .filter(other -> DotPath.has(field.data(), other))
                        .noneMatch(other -> Comparison.identical(field.value(), field.valueOf(other))));
        rules.add(
                "confirmed",
                "The :attribute confirmation does not match.",
                field -> Comparison.identical(field.value(), field.valueOf(field.name() + "_confirmation")));
        rules.add("in", "The selected :attribute is invalid.", ValueRules::isListed);
        rules.add("not_in", "The selected :attribute is invalid.", field -> !isListed(field));
    }

    /** If the rule lists keys, as in {@code array:name,city}, the array may have no others. */
    private static boolean isArray(Field field) {
        return field.value() instanceof PhpArray array
                && (field.arguments().isEmpty()
                        || array.keys().stream().map(Values::toText).allMatch(field.arguments()::contains));
    }

    /** An array counts as listed only if the field has the rule {@code array}, and all its items are listed. */
    private static boolean isListed(Field field) {
        PhpArray values =
                field.value() instanceof PhpArray many && field.hasRule("array") ? many : PhpArray.list(field.value());
        return values.values().stream()
                .allMatch(value -> !(value instanceof PhpArray || value instanceof UploadedFile)
                        && field.arguments().contains(Values.toText(value)));
    }
}

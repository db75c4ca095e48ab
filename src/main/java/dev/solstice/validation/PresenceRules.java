package dev.solstice.validation;

import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The rules that ask for a field to be there. They run on an empty field too. */
final class PresenceRules {
    private PresenceRules() {}

    static void addTo(RuleBook rules) {
        required(rules, "required", "", field -> true);
        required(
                rules,
                "required_if",
                " when :other is :value",
                field -> DotPath.has(field.data(), field.argument(0)) && otherIsListed(field));
        required(rules, "required_unless", " unless :other is in :values", field -> !otherIsListed(field));
        required(
                rules,
                "required_with",
                " when :values is present",
                field -> field.arguments().stream().anyMatch(field::isFilled));
        required(
                rules,
                "required_with_all",
                " when :values is present",
                field -> field.arguments().stream().allMatch(field::isFilled));
        required(
                rules,
                "required_without",
                " when :values is not present",
                field -> !field.arguments().stream().allMatch(field::isFilled));
        required(
                rules,
                "required_without_all",
                " when none of :values are present",
                field -> field.arguments().stream().noneMatch(field::isFilled));
        rules.addImplicit("present", "The :attribute field must be present.", Field::isPresent);
        rules.addImplicit(
                "filled",
                "The :attribute field must have a value.",
                field -> !field.isPresent() || field.isFilled(field.name()));
        rules.addImplicit(
                "accepted",
                "The :attribute must be accepted.",
                field ->
                        Objects.equals(field.value(), true) || field.text(List.of("yes", "on", "1", "true")::contains));
    }

    private static void required(RuleBook rules, String name, String when, Predicate<Field> applies) {
        rules.addImplicit(
                name,
                "The :attribute field is required" + when + ".",
                field -> !applies.test(field) || field.isFilled(field.name()));
    }

    private static boolean otherIsListed(Field field) {
        Object other = field.valueOf(field.argument(0));
        boolean isSwitch = other instanceof Boolean || field.booleans().contains(field.argument(0));
        return field.arguments().stream().skip(1).anyMatch(listed -> {
            if (other == null) {
                return listed.equalsIgnoreCase("null");
            }
            if (isSwitch && (listed.equals("true") || listed.equals("false"))) {
                return Values.isTrue(other) == listed.equals("true");
            }
            return !(other instanceof Boolean) && Comparison.equal(other, listed);
        });
    }
}

package dev.solstice.validation;

import dev.solstice.value.Values;
import java.util.List;
import java.util.function.Predicate;

/** The rules that ask for a field to be there. They run on an empty field too. */
final class PresenceRules {
    private PresenceRules() {}

    static void addTo(RuleBook rules) {
        required(rules, "required", "", field -> true);
        required(rules, "required_if", " when :other is :value", PresenceRules::otherIsListed);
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
                field -> List.of("yes", "on", "1", "true").contains(Values.toText(field.value())));
    }

    private static void required(RuleBook rules, String name, String when, Predicate<Field> applies) {
        rules.addImplicit(
                name,
                "The :attribute field is required" + when + ".",
                field -> !applies.test(field) || field.isFilled(field.name()));
    }

    private static boolean otherIsListed(Field field) {
        Object other = field.valueOf(field.argument(0));
        return field.arguments()
                .subList(1, field.arguments().size())
                .contains(other instanceof Boolean || other == null ? String.valueOf(other) : Values.toText(other));
    }
}

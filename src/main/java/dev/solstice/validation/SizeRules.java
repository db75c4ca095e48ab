package dev.solstice.validation;

import dev.solstice.value.Numbers;
import dev.solstice.value.Values;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that measure a number, a file, a text or an array. */
final class SizeRules {
    private SizeRules() {}

    static void addTo(RuleBook rules) {
        size(
                rules,
                "min",
                "must be at least :min",
                "must have at least :min items",
                field -> field.compareSize(0) >= 0);
        size(
                rules,
                "max",
                "may not be greater than :max",
                "may not have more than :max items",
                field -> field.compareSize(0) <= 0);
        size(rules, "size", "must be :size", "must contain :size items", field -> field.compareSize(0) == 0);
        size(
                rules,
                "between",
                "must be between :min and :max",
                "must have between :min and :max items",
                field -> field.compareSize(0) >= 0 && field.compareSize(1) <= 0);
        size(
                rules,
                "gt",
                "must be greater than :value",
                "must have more than :value items",
                field -> isComparable(field) && field.compareSize(0) > 0);
        size(
                rules,
                "gte",
                "must be greater than or equal :value",
                "must have :value items or more",
                field -> isComparable(field) && field.compareSize(0) >= 0);
        size(
                rules,
                "lt",
                "must be less than :value",
                "must have less than :value items",
                field -> isComparable(field) && field.compareSize(0) < 0);
        size(
                rules,
                "lte",
                "must be less than or equal :value",
                "must not have more than :value items",
                field -> isComparable(field) && field.compareSize(0) <= 0);
    }

    /** A number can be compared with a number, and any value with another field that holds the same type. */
    private static boolean isComparable(Field field) {
        boolean literal = Numbers.parse(field.argument(0)) != null;
        Object other = literal ? field.argument(0) : field.valueOf(field.argument(0));
        if (Numbers.numeric(field.value()) != null && Numbers.numeric(other) != null) {
            return true;
        }
        return !literal && Values.typeName(field.value()).equals(Values.typeName(other));
    }

    private static void size(RuleBook rules, String name, String ofAmount, String ofArray, Predicate<Field> test) {
        rules.add(
                name,
                Stream.of(ofAmount, ofAmount + " kilobytes", ofAmount + " characters", ofArray)
                        .map(form -> "The :attribute " + form + ".")
                        .collect(Collectors.joining("|")),
                test);
    }
}

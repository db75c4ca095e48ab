package dev.solstice.validation;

import dev.solstice.value.Values;
import dev.solstice.value.format.Pcre;
import java.time.ZoneId;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules for what a text looks like. */
final class TextRules {
    private static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** PHP lists the zones of places, but not old names such as US/Eastern and CET. */
    private static final Pattern ZONE = Pattern.compile(
            "UTC|(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+");

    private TextRules() {}

    static void addTo(RuleBook rules) {
        rules.add(
                "timezone",
                "The :attribute must be a valid zone.",
                field -> field.text(text -> ZONE.matcher(text).matches()
                        && ZoneId.getAvailableZoneIds().contains(text)));
        rules.add("uuid", "The :attribute must be a valid UUID.", field -> field.text(UUID.asMatchPredicate()));
        characters(rules, "alpha", "letters", "\\pL\\pM");
        characters(rules, "alpha_num", "letters and numbers", "\\pL\\pM\\pN");
        characters(rules, "alpha_dash", "letters, numbers, and dashes", "\\pL\\pM\\pN_\\-");
        rules.add(
                "regex",
                "The :attribute format is invalid.",
                field -> field.text(text -> Pcre.delimited(field.argument(0))
                        .test(text, field.execution().budget())));
        rules.add(
                "not_regex",
                "The :attribute format is invalid.",
                field -> field.text(text -> !Pcre.delimited(field.argument(0))
                        .test(text, field.execution().budget())));
        rules.add(
                "starts_with",
                "The :attribute must start with one of the following: :values.",
                field -> field.text(text -> affixes(field).anyMatch(text::startsWith)));
        rules.add(
                "ends_with",
                "The :attribute must end with one of the following: :values.",
                field -> field.text(text -> affixes(field).anyMatch(text::endsWith)));
        rules.add("digits", "The :attribute must be :digits digits.", field -> hasDigits(field, 0));
        rules.add(
                "digits_between", "The :attribute must be between :min and :max digits.", field -> hasDigits(field, 1));
    }

    /** A rule that allows one class of characters, and only those in ASCII if it is written as {@code alpha:ascii}. */
    private static void characters(RuleBook rules, String name, String description, String allowed) {
        Predicate<String> inAnyScript = Pattern.compile("[" + allowed + "]++").asMatchPredicate();
        Predicate<String> inAscii = inAnyScript.and(text -> text.chars().allMatch(character -> character < 128));
        rules.add(
                name,
                "The :attribute may only contain " + description + ".",
                field -> field.text(field.arguments().contains("ascii") ? inAscii : inAnyScript));
    }

    private static Stream<String> affixes(Field field) {
        return field.arguments().stream().filter(affix -> !affix.isEmpty());
    }

    private static boolean hasDigits(Field field, int most) {
        return field.text(text -> text.matches("\\d++")
                && text.length() >= Values.toLong(field.argument(0))
                && text.length() <= Values.toLong(field.argument(most)));
    }
}

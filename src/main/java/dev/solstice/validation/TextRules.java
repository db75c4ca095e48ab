package dev.solstice.validation;

import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Pcre;
import java.time.ZoneId;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The rules for what a text looks like. */
final class TextRules {
    private TextRules() {}

    static void addTo(RuleBook rules) {
        rules.add("email", "The :attribute must be a valid email address.", field -> field.text(Formats::isEmail));
        rules.add("url", "The :attribute format is invalid.", field -> field.text(Formats::isUrl));
        rules.add(
                "ip",
                "The :attribute must be a valid IP address.",
                field -> field.text(text -> Formats.isIpv4(text) || Formats.isIpv6(text)));
        rules.add("ipv4", "The :attribute must be a valid IPv4 address.", field -> field.text(Formats::isIpv4));
        rules.add("ipv6", "The :attribute must be a valid IPv6 address.", field -> field.text(Formats::isIpv6));
        rules.add(
                "timezone",
                "The :attribute must be a valid zone.",
                field -> field.text(ZoneId.getAvailableZoneIds()::contains));
        pattern(
                rules,
                "uuid",
                "The :attribute must be a valid UUID.",
                "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
        pattern(rules, "alpha", "The :attribute may only contain letters.", "[\\pL\\pM]++");
        pattern(rules, "alpha_num", "The :attribute may only contain letters and numbers.", "[\\pL\\pM\\pN]++");
        pattern(
                rules,
                "alpha_dash",
                "The :attribute may only contain letters, numbers, and dashes.",
                "[\\pL\\pM\\pN_-]++");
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
                field -> field.text(text -> field.arguments().stream().anyMatch(text::startsWith)));
        rules.add(
                "ends_with",
                "The :attribute must end with one of the following: :values.",
                field -> field.text(text -> field.arguments().stream().anyMatch(text::endsWith)));
        rules.add("digits", "The :attribute must be :digits digits.", field -> hasDigits(field, 0));
        rules.add(
                "digits_between", "The :attribute must be between :min and :max digits.", field -> hasDigits(field, 1));
    }

    private static void pattern(RuleBook rules, String name, String message, String regex) {
        Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
        rules.add(name, message, field -> field.text(matches));
    }

    private static boolean hasDigits(Field field, int most) {
        return field.text(text -> text.matches("\\d++")
                && text.length() >= Values.toLong(field.argument(0))
                && text.length() <= Values.toLong(field.argument(most)));
    }
}

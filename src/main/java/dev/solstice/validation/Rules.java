package dev.solstice.validation;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.template.Suggestions;
import dev.solstice.value.Comparison;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.Values;
import dev.solstice.value.date.DateFormat;
import dev.solstice.value.date.DateParser;
import dev.solstice.value.date.FormattedDates;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Pcre;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules, with the messages that Winter gives for them. */
public final class Rules {
    /** An implicit rule runs on an empty field too. A message with {@code |} has a form for each {@link Field#measure}. */
    record Rule(Predicate<Field> test, String message, boolean implicit) {}

    /** The words that say when the other rules apply. */
    static final Set<String> MARKERS = Set.of("bail", "nullable", "sometimes");

    static final List<String> MEASURES = List.of("numeric", "file", "string", "array");

    private static final Map<String, Rule> ALL = new TreeMap<>();

    static {
        addPresence();
        addTypes();
        addText();
        addSizes();
        addDates();
        rule(
                "same",
                "The :attribute and :other must match.",
                field -> Comparison.identical(field.value(), field.valueOf(field.argument(0))));
        rule(
                "different",
                "The :attribute and :other must be different.",
                field -> !Comparison.identical(field.value(), field.valueOf(field.argument(0))));
        rule(
                "confirmed",
                "The :attribute confirmation does not match.",
                field -> Comparison.identical(field.value(), field.valueOf(field.name() + "_confirmation")));
        rule(
                "in",
                "The selected :attribute is invalid.",
                field -> texts(field.value()).allMatch(field.arguments()::contains));
        rule(
                "not_in",
                "The selected :attribute is invalid.",
                field -> texts(field.value()).noneMatch(field.arguments()::contains));
        rule("file", "The :attribute must be a file.", field -> field.file(file -> true));
        rule(
                "image",
                "The :attribute must be an image.",
                field -> field.file(file -> file.type().startsWith("image/")));
        rule(
                "mimes",
                "The :attribute must be a file of type: :values.",
                field -> field.file(file -> field.arguments().stream()
                        .anyMatch(wanted -> wanted.replace("jpeg", "jpg")
                                .equals(file.extension().replace("jpeg", "jpg")))));
        rule(
                "mimetypes",
                "The :attribute must be a file of type: :values.",
                field -> field.file(file -> field.arguments().contains(file.type())
                        || field.arguments().contains(file.type().replaceFirst("/.*", "/*"))));
    }

    private Rules() {}

    public static Set<String> names() {
        return Stream.concat(ALL.keySet().stream(), MARKERS.stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    static Rule get(String name) {
        Rule rule = ALL.get(name);
        if (rule == null) {
            throw new Unsupported(describeUnknown(name));
        }
        return rule;
    }

    public static String describeUnknown(String name) {
        return "the validation rule \"" + Texts.abbreviate(name) + "\" is not supported"
                + Suggestions.didYouMean(name, names());
    }

    private static void addPresence() {
        required("required", "", field -> true);
        required("required_if", " when :other is :value", Rules::otherIsListed);
        required("required_unless", " unless :other is in :values", field -> !otherIsListed(field));
        required(
                "required_with",
                " when :values is present",
                field -> field.arguments().stream().anyMatch(field::isFilled));
        required(
                "required_with_all",
                " when :values is present",
                field -> field.arguments().stream().allMatch(field::isFilled));
        required(
                "required_without",
                " when :values is not present",
                field -> !field.arguments().stream().allMatch(field::isFilled));
        required(
                "required_without_all",
                " when none of :values are present",
                field -> field.arguments().stream().noneMatch(field::isFilled));
        ALL.put("present", new Rule(Field::isPresent, "The :attribute field must be present.", true));
        ALL.put(
                "filled",
                new Rule(
                        field -> !field.isPresent() || field.isFilled(field.name()),
                        "The :attribute field must have a value.",
                        true));
        ALL.put(
                "accepted",
                new Rule(
                        field -> List.of("yes", "on", "1", "true").contains(Values.toText(field.value())),
                        "The :attribute must be accepted.",
                        true));
    }

    private static void addTypes() {
        rule("string", "The :attribute must be a string.", field -> Values.isText(field.value()));
        rule("array", "The :attribute must be an array.", field -> field.value() instanceof PhpArray);
        rule("numeric", "The :attribute must be a number.", field -> Numbers.numeric(field.value()) != null);
        rule("integer", "The :attribute must be an integer.", field -> field.text(Formats::isInteger));
        rule(
                "boolean",
                "The :attribute field must be true or false.",
                field -> field.value() instanceof Boolean || field.text(List.of("0", "1")::contains));
        rule("json", "The :attribute must be a valid JSON string.", field -> field.text(Json::isValid));
    }

    private static void addText() {
        rule("email", "The :attribute must be a valid email address.", field -> field.text(Formats::isEmail));
        rule("url", "The :attribute format is invalid.", field -> field.text(Formats::isUrl));
        rule(
                "ip",
                "The :attribute must be a valid IP address.",
                field -> field.text(text -> Formats.isIpv4(text) || Formats.isIpv6(text)));
        rule("ipv4", "The :attribute must be a valid IPv4 address.", field -> field.text(Formats::isIpv4));
        rule("ipv6", "The :attribute must be a valid IPv6 address.", field -> field.text(Formats::isIpv6));
        rule(
                "timezone",
                "The :attribute must be a valid zone.",
                field -> field.text(ZoneId.getAvailableZoneIds()::contains));
        pattern("uuid", "The :attribute must be a valid UUID.", "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
        pattern("alpha", "The :attribute may only contain letters.", "[\\pL\\pM]++");
        pattern("alpha_num", "The :attribute may only contain letters and numbers.", "[\\pL\\pM\\pN]++");
        pattern("alpha_dash", "The :attribute may only contain letters, numbers, and dashes.", "[\\pL\\pM\\pN_-]++");
        rule(
                "regex",
                "The :attribute format is invalid.",
                field -> field.text(text -> Pcre.delimited(field.argument(0))
                        .test(text, field.execution().budget())));
        rule(
                "not_regex",
                "The :attribute format is invalid.",
                field -> field.text(text -> !Pcre.delimited(field.argument(0))
                        .test(text, field.execution().budget())));
        rule(
                "starts_with",
                "The :attribute must start with one of the following: :values.",
                field -> field.text(text -> field.arguments().stream().anyMatch(text::startsWith)));
        rule(
                "ends_with",
                "The :attribute must end with one of the following: :values.",
                field -> field.text(text -> field.arguments().stream().anyMatch(text::endsWith)));
        rule("digits", "The :attribute must be :digits digits.", field -> hasDigits(field, 0));
        rule("digits_between", "The :attribute must be between :min and :max digits.", field -> hasDigits(field, 1));
    }

    private static void addSizes() {
        size("min", "must be at least :min", "must have at least :min items", field -> field.compareSize(0) >= 0);
        size(
                "max",
                "may not be greater than :max",
                "may not have more than :max items",
                field -> field.compareSize(0) <= 0);
        size("size", "must be :size", "must contain :size items", field -> field.compareSize(0) == 0);
        size(
                "between",
                "must be between :min and :max",
                "must have between :min and :max items",
                field -> field.compareSize(0) >= 0 && field.compareSize(1) <= 0);
        size(
                "gt",
                "must be greater than :value",
                "must have more than :value items",
                field -> field.compareSize(0) > 0);
        size(
                "gte",
                "must be greater than or equal :value",
                "must have :value items or more",
                field -> field.compareSize(0) >= 0);
        size("lt", "must be less than :value", "must have less than :value items", field -> field.compareSize(0) < 0);
        size(
                "lte",
                "must be less than or equal :value",
                "must not have more than :value items",
                field -> field.compareSize(0) <= 0);
    }

    private static void addDates() {
        rule(
                "date",
                "The :attribute is not a valid date.",
                field -> field.text(text ->
                        DateParser.isCalendarDate(text, field.execution().now())));
        rule(
                "date_format",
                "The :attribute does not match the format :format.",
                field -> field.text(text -> {
                    String format = String.join(",", field.arguments());
                    ZonedDateTime date = FormattedDates.parse(
                            "!" + format, text, field.execution().now());
                    return date != null && DateFormat.format(date, format).equals(text);
                }));
        date("after", "after", order -> order > 0);
        date("after_or_equal", "after or equal to", order -> order >= 0);
        date("before", "before", order -> order < 0);
        date("before_or_equal", "before or equal to", order -> order <= 0);
        date("date_equals", "equal to", order -> order == 0);
    }

    private static void rule(String name, String message, Predicate<Field> test) {
        ALL.put(name, new Rule(test, message, false));
    }

    private static void required(String name, String when, Predicate<Field> applies) {
        ALL.put(
                name,
                new Rule(
                        field -> !applies.test(field) || field.isFilled(field.name()),
                        "The :attribute field is required" + when + ".",
                        true));
    }

    private static void pattern(String name, String message, String regex) {
        Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
        rule(name, message, field -> field.text(matches));
    }

    private static void size(String name, String ofAmount, String ofArray, Predicate<Field> test) {
        rule(
                name,
                Stream.of(ofAmount, ofAmount + " kilobytes", ofAmount + " characters", ofArray)
                        .map(form -> "The :attribute " + form + ".")
                        .collect(Collectors.joining("|")),
                test);
    }

    private static void date(String name, String relation, IntPredicate test) {
        rule(name, "The :attribute must be a date " + relation + " :date.", field -> {
            ZonedDateTime date = field.date(field.value());
            ZonedDateTime other = field.date(requireNonNullElse(field.valueOf(field.argument(0)), field.argument(0)));
            return date != null && other != null && test.test(date.toInstant().compareTo(other.toInstant()));
        });
    }

    private static boolean otherIsListed(Field field) {
        Object other = field.valueOf(field.argument(0));
        return field.arguments()
                .subList(1, field.arguments().size())
                .contains(other instanceof Boolean || other == null ? String.valueOf(other) : Values.toText(other));
    }

    private static boolean hasDigits(Field field, int most) {
        return field.text(text -> text.matches("\\d++")
                && text.length() >= Values.toLong(field.argument(0))
                && text.length() <= Values.toLong(field.argument(most)));
    }

    private static Stream<String> texts(@Nullable Object value) {
        return (value instanceof PhpArray many ? many : PhpArray.list(value))
                .values().stream().map(Values::toText);
    }
}

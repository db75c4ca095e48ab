package dev.solstice.validation;

import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.date.DateParser;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a failed rule into words.
 *
 * @param messages the caller's own, by {@code field.rule}, {@code rule} or {@code field}
 * @param attributes what to call each field
 * @param language looks up keys such as {@code validation.required} in the language files
 */
public record Wording(PhpArray messages, PhpArray attributes, Function<String, @Nullable Object> language) {
    private static final Set<String> ABOUT_FIELDS =
            Set.of("required_with", "required_with_all", "required_without", "required_without_all");

    /** The {@code pattern} is the field's name as the rules have it, with any {@code *}. */
    String describe(String rule, Field field, String pattern) {
        String[] forms = Rules.get(rule).message().split("\\|", -1);
        Object own = Stream.of(field.name() + "." + rule, pattern + "." + rule, rule, field.name())
                .map(messages::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Stream.of("validation.custom." + pattern + "." + rule, "validation." + rule)
                        .map(language)
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse(forms[forms.length == 1 ? 0 : Rules.MEASURES.indexOf(field.measure())]);
        String message = Values.toText(own instanceof PhpArray byMeasure ? byMeasure.get(field.measure()) : own);
        return Texts.translate(
                message, placeholders(rule, field, pattern), field.execution().budget());
    }

    private PhpArray placeholders(String rule, Field field, String pattern) {
        List<String> arguments = field.arguments();
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        String label = label(field.name(), pattern);
        PhpArray.Builder values = PhpArray.builder()
                .put(":attribute", label)
                .put(":Attribute", Texts.upperFirst(label))
                .put(":ATTRIBUTE", Texts.upper(label))
                .put(":input", display(field.name(), field.value()))
                .put(":other", otherLabel(first))
                .put(":date", isDate(first, field) ? display(field.name(), first) : otherLabel(first))
                .put(":max", arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1))
                .put(":value", otherValue(field, first))
                .put(":values", list(rule, field));
        List.of(":min", ":size", ":digits", ":format").forEach(name -> values.put(name, first));
        Stream.of(field.name().split("\\.", -1))
                .filter(key -> key.matches("\\d{1,9}"))
                .findFirst()
                .ifPresent(index -> values.put(":index", index).put(":position", Long.parseLong(index) + 1));
        return values.build();
    }

    private static boolean isDate(String text, Field field) {
        return !text.isEmpty()
                && DateParser.parse(text, Instant.EPOCH.atZone(field.execution().zone())) != null;
    }

    private Object otherValue(Field field, String other) {
        if (!field.comparesSizes()) {
            return display(other, field.valueOf(other));
        }
        return field.valueOf(other) == null ? otherLabel(other) : field.bound(0);
    }

    private String list(String rule, Field field) {
        Stream<String> arguments = field.arguments().stream();
        if (ABOUT_FIELDS.contains(rule)) {
            return arguments.map(other -> otherLabel(other)).collect(Collectors.joining(" / "));
        }
        boolean ofOther = rule.equals("required_unless");
        String owner = ofOther ? field.argument(0) : field.name();
        return arguments
                .skip(ofOther ? 1 : 0)
                .map(value -> display(owner, value))
                .collect(Collectors.joining(", "));
    }

    /** A field's value in words. The language files can name it under {@code validation.values}. */
    private String display(String field, @Nullable Object value) {
        if (value instanceof PhpArray || (value instanceof PhpObject && !Values.isText(value))) {
            return "";
        }
        if (value == null || value instanceof Boolean) {
            return value == null ? "empty" : value.toString();
        }
        String text = Values.toText(value);
        return language.apply("validation.values." + field + "." + text) instanceof String own ? own : text;
    }

    /** The label of a field that a rule's argument names. Its numbered rows may be labelled with {@code *}. */
    private String otherLabel(String other) {
        return label(other, other.replaceAll("(?<=\\.)\\d++(?=\\.|$)", "*"));
    }

    private String label(String field, String pattern) {
        return Stream.of(field, pattern)
                .map(name -> attributes.containsKey(name)
                        ? attributes.get(name)
                        : language.apply("validation.attributes." + name))
                .filter(Objects::nonNull)
                .map(Values::toText)
                .findFirst()
                .orElseGet(() -> pattern.equals(field) ? inWords(field) : field);
    }

    private static String inWords(String field) {
        return Texts.lower(field.replaceAll("(?<=.)(?=[A-Z])", "_")).replace('_', ' ');
    }
}

package dev.solstice.validation;

import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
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
        String label = attributes.containsKey(pattern) || pattern.equals(field.name()) ? label(pattern) : field.name();
        PhpArray.Builder values = PhpArray.builder()
                .put(":attribute", label)
                .put(":Attribute", Texts.upperFirst(label))
                .put(":ATTRIBUTE", Texts.upper(label))
                .put(":input", field.value() instanceof PhpObject ? "" : field.value())
                .put(":other", label(first))
                .put(":date", field.date(first) == null ? label(first) : first)
                .put(":max", arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1))
                .put(":value", rule.matches("[gl]te?") ? field.bound(0) : field.valueOf(first))
                .put(
                        ":values",
                        ABOUT_FIELDS.contains(rule)
                                ? arguments.stream().map(this::label).collect(Collectors.joining(" / "))
                                : arguments.stream()
                                        .skip(rule.equals("required_unless") ? 1 : 0)
                                        .collect(Collectors.joining(", ")));
        List.of(":min", ":size", ":digits", ":format").forEach(name -> values.put(name, first));
        return values.build();
    }

    private String label(String field) {
        Object own = attributes.containsKey(field)
                ? attributes.get(field)
                : language.apply("validation.attributes." + field);
        return own != null
                ? Values.toText(own)
                : Texts.lower(field.replaceAll("(?<=.)(?=[A-Z])", "_")).replace('_', ' ');
    }
}

package dev.solstice.form;

import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a definition, in their order, without those that are hidden. */
public record Form(List<FormField> fields) {
    /** The parts of a definition that put their fields in tabs. */
    private static final List<String> TABBED = List.of("tabs", "secondaryTabs");

    private static final String DEFAULT_TAB = "General";

    /** The definition has {@code fields}, and may have more of them under {@code tabs} and {@code secondaryTabs}. */
    public static Form of(PhpArray definition, Language language) {
        Stream<FormField> outside = fields(definition, language, config -> config.without("tab"));
        Stream<FormField> inTabs = TABBED.stream()
                .map(part -> Values.wrap(definition.get(part)))
                .flatMap(part -> fields(
                        part,
                        language,
                        config -> Values.isBlank(config.get("tab"))
                                ? config.with("tab", DotPath.get(part, "defaultTab", DEFAULT_TAB))
                                : config));
        return new Form(Stream.concat(outside, inTabs)
                .filter(field -> !field.is("hidden"))
                .toList());
    }

    private static Stream<FormField> fields(PhpArray part, Language language, UnaryOperator<PhpArray> placed) {
        return Values.wrap(part.get("fields")).stream()
                .map(field -> new FormField(
                        field.key().toString(),
                        placed.apply(
                                field.value() instanceof PhpArray config
                                        ? language.expand(config)
                                        : PhpArray.EMPTY.with("label", field.value())),
                        language));
    }

    /** Without the fields whose {@code context} names others, such as only "create" when this is "update". */
    public Form in(String context) {
        return new Form(fields.stream()
                .filter(field ->
                        field.list("context").isEmpty() || field.list("context").contains(context))
                .toList());
    }

    /** With one setting of one field changed, such as options that only the server knows. */
    public Form with(String name, String key, @Nullable Object value) {
        return new Form(fields.stream()
                .map(field -> field.name().equals(name) ? field.with(key, value) : field)
                .toList());
    }

    /** The values that a new record starts with. One that has been saved never gets them. */
    public PhpArray defaults() {
        PhpArray values = PhpArray.EMPTY;
        for (FormField field : fields) {
            Object value = field.type() == FieldType.NESTEDFORM && !field.is("default")
                    ? field.form().defaults()
                    : field.config().get("default");
            values = value == null ? values : DotPath.with(values, field.path(), value);
        }
        return values;
    }
}

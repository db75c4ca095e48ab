package dev.solstice.form;

import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One field of a form. Its name may reach into an array, as {@code address[city]} does. */
public record FormField(String name, PhpArray config, Language language) {
    public record Option(String value, String label, String comment) {}

    /** One kind of item that a repeater offers. The code is empty if it has only one. */
    public record Group(String code, String title, String description, String icon, Supplier<Form> fields) {
        /** Made when it is needed, since a group may hold its own repeater again. */
        public Form form() {
            return fields.get();
        }
    }

    /** Where an item of a repeater names its group. */
    static final String GROUP = "_group";

    public FieldType type() {
        return FieldType.of(text("type"));
    }

    public FormField with(String key, @Nullable Object value) {
        return new FormField(name, config.with(key, value), language);
    }

    /** The Thymeleaf template of a plugin's type, if that has its own. */
    public @Nullable String view() {
        return config.get(FormWidgets.VIEW) instanceof FormWidgets.View view ? view.template() : null;
    }

    /** The place of its value, with dots. */
    public String path() {
        return DotPath.ofField(name);
    }

    /** A setting as text, or an empty string. */
    public String text(String key) {
        Object value = DotPath.get(config, key, null);
        return value instanceof PhpArray ? "" : Values.toText(value);
    }

    /** A setting that is meant for people, translated. */
    public String words(String key) {
        String words = language.translate(text(key));
        return is("commentHtml") ? Html.decodeEntities(Html.stripTags(words, Set.of())) : words;
    }

    public boolean is(String key) {
        return Values.isTrue(config.get(key));
    }

    /** A setting that is one value or a list of them. */
    public List<String> list(String key) {
        return Values.wrap(config.get(key)).values().stream()
                .map(language::translate)
                .toList();
    }

    /** What errors and screen readers call it, even if it shows no label. */
    public String label() {
        return words("label").isEmpty()
                ? Texts.upperFirst(path().replaceAll("[._-]+", " ").strip())
                : words("label");
    }

    public boolean isRequired() {
        return is("required") || rules().contains("required");
    }

    /** Whether a value that is posted for it counts. */
    public boolean isEditable() {
        return type().takesInput() && !isDisabled();
    }

    public boolean isDisabled() {
        return is("disabled") || is("readOnly");
    }

    List<String> rules() {
        Object rules = config.containsKey("rules") ? config.get("rules") : config.get("validation");
        return rules instanceof String text
                ? List.of(text.split("\\|", -1))
                : Values.wrap(rules).values().stream().map(Values::toText).toList();
    }

    /**
     * The options, given the values beside the field. They may come in named sets, and a field that depends on another
     * offers only the set that the other's value names.
     */
    public List<Option> options(PhpArray siblings) {
        Object declared = config.get("options") instanceof String key ? language.find(key) : config.get("options");
        PhpArray options = declared instanceof PhpArray array ? array : PhpArray.EMPTY;
        for (String master : list("dependsOn")) {
            if (options.values().stream().anyMatch(FormField::isSet)) {
                options = Values.wrap(
                        options.get(language.translate(DotPath.get(siblings, DotPath.ofField(master), null))));
            }
        }
        return flatten(options).toList();
    }

    /** Whether the options are in the definition, and not in a PHP method that it names. */
    public boolean knowsOptions() {
        return config.get("options") instanceof PhpArray || language.find(text("options")) instanceof PhpArray;
    }

    /** The form of a nested form, or of a repeater without groups. */
    Form form() {
        return Form.of(Values.wrap(config.get("form")), language);
    }

    public List<Group> groups() {
        if (!(config.get("groups") instanceof PhpArray groups)) {
            return List.of(new Group("", "", "", "", this::form));
        }
        return groups.stream()
                .map(group -> new Group(
                        group.key().toString(),
                        language.translate(DotPath.get(group.value(), "name", group.key())),
                        language.translate(DotPath.get(group.value(), "description", null)),
                        Values.toText(DotPath.get(group.value(), "icon", "icon-cube"))
                                .replaceFirst("^(?:icon-)?", "icon-"),
                        () -> Form.of(Values.wrap(group.value()), language)))
                .toList();
    }

    /** Empty for an item of a group that the definition no longer has. */
    Optional<Group> groupOf(PhpArray item) {
        return groups().stream()
                .filter(group -> group.code().isEmpty() || group.code().equals(language.translate(item.get(GROUP))))
                .findFirst();
    }

    private Stream<Option> flatten(PhpArray options) {
        return options.stream().flatMap(option -> {
            PhpArray parts = Values.wrap(option.value());
            return isSet(option.value())
                    ? flatten(parts)
                    : Stream.of(new Option(
                            option.key().toString(),
                            language.translate(parts.get(0L)),
                            type() == FieldType.DROPDOWN ? "" : language.translate(parts.get(1L))));
        });
    }

    /** A list is one option, with its comment or icon. */
    private static boolean isSet(@Nullable Object option) {
        return option instanceof PhpArray array && !array.isList();
    }
}

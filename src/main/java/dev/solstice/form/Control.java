package dev.solstice.form;

import dev.solstice.value.NestedArray;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One field of a {@link FormView}, with its value and its error. */
public final class Control {
    /**
     * An item of a repeater.
     *
     * @param form null if its group is unknown. The item can then only be moved or removed.
     */
    public record Item(
            String name,
            String group,
            String title,
            String description,
            @Nullable FormView form) {}

    private static final Set<FieldType> SEVERAL_INPUTS = EnumSet.of(
            FieldType.RADIO,
            FieldType.BALLOON_SELECTOR,
            FieldType.CHECKBOXLIST,
            FieldType.REPEATER,
            FieldType.NESTEDFORM,
            FieldType.FILEUPLOAD,
            FieldType.UNKNOWN);

    private static final Set<FieldType> SELF_LABELLED =
            EnumSet.of(FieldType.CHECKBOX, FieldType.SWITCH, FieldType.SECTION, FieldType.HINT);

    private final FormField field;
    private final Scope scope;
    private final Map<String, String> errors;

    Control(FormField field, Scope scope, Map<String, String> errors) {
        this.field = field;
        this.scope = scope;
        this.errors = errors;
    }

    static String idOf(String inputName) {
        return inputName.replace("]", "").replaceAll("[\\[\\s]", "-");
    }

    public FormField field() {
        return field;
    }

    public String name() {
        return scope.inputName(field.name());
    }

    public String id() {
        return idOf(name());
    }

    /** The kind of control. A choice whose options only PHP could list is typed instead. */
    public String widget() {
        if (field.type().hasOptions() && !field.knowsOptions()) {
            return (field.type() == FieldType.CHECKBOXLIST ? FieldType.TAGLIST : FieldType.TEXT).code();
        }
        return field.type().code();
    }

    /** Whether its label names a group, and not one input. */
    public boolean isGroup() {
        return SEVERAL_INPUTS.contains(FieldType.of(widget()));
    }

    /** The others show their label themselves. */
    public boolean hasHeading() {
        return !SELF_LABELLED.contains(field.type()) && !field.is("collapsed");
    }

    public String error() {
        return errors.getOrDefault(name(), "");
    }

    public String text() {
        return FieldValues.load(field, scope.valueOf(field));
    }

    public List<String> texts() {
        return FieldValues.loadAll(field, scope.valueOf(field));
    }

    public boolean isChecked() {
        return Values.isTrue(scope.valueOf(field));
    }

    /** A stored value that is no longer offered is among them, so that saving does not drop it. */
    public List<FormField.Option> options() {
        List<FormField.Option> options = field.options(scope.values());
        Stream<FormField.Option> others = texts().stream()
                .filter(value -> !field.is("dependsOn")
                        && options.stream().noneMatch(option -> option.value().equals(value)))
                .map(value -> new FormField.Option(value, value, ""));
        return Stream.concat(options.stream(), others).toList();
    }

    public boolean offersNothing() {
        return field.config().containsKey("emptyOption")
                || field.is("placeholder")
                || options().stream().noneMatch(option -> option.value().equals(text()));
    }

    public FormView nested() {
        return FormView.of(
                field.form(),
                scope.nested(
                        field,
                        (field.is("json") ? field.form().defaults() : PhpArray.EMPTY)
                                .withAll(Submission.array(scope.valueOf(field)))),
                errors);
    }

    public List<Item> items() {
        return Submission.array(scope.valueOf(field)).stream()
                .map(entry -> {
                    Scope inner = scope.item(field, entry.key(), Submission.array(entry.value()));
                    String unknown = FieldValues.text(inner.values().get(FormField.GROUP));
                    return field.groupOf(inner.values())
                            .map(group -> item(group, inner))
                            .orElseGet(() -> new Item(inner.prefix(), unknown, unknown, "", null));
                })
                .toList();
    }

    /** A new item of each group, with {@link #placeholder()} for its key. */
    public List<Item> blanks() {
        return field.groups().stream()
                .map(group -> item(
                        group, scope.item(field, placeholder(), group.form().defaults())))
                .toList();
    }

    /** It differs between a repeater and those inside it. */
    public String placeholder() {
        return "NEW" + NestedArray.path(name()).size() + "ITEM";
    }

    /** The field's trigger, preset and dependencies as JSON, with the names of inputs for those of fields. Null if it has none. */
    public @Nullable String behaviour() {
        PhpArray.Builder behaviour = PhpArray.builder();
        for (String kind : List.of("trigger", "preset")) {
            PhpArray settings = field.config().get(kind) instanceof String master
                    ? PhpArray.EMPTY.with("field", master)
                    : Submission.array(field.config().get(kind));
            if (settings.get("field") instanceof String master) {
                behaviour.put(kind, settings.with("field", scope.inputName(master)));
            }
        }
        if (field.is("dependsOn")) {
            behaviour.put(
                    "dependsOn",
                    PhpArray.listOf(field.list("dependsOn").stream()
                            .map(scope::inputName)
                            .toList()));
        }
        return behaviour.size() == 0 ? null : Json.encode(behaviour.build(), 0);
    }

    private Item item(FormField.Group group, Scope inner) {
        return new Item(
                inner.prefix(),
                group.code(),
                group.title(),
                group.description(),
                FormView.of(group.form(), inner, errors));
    }
}

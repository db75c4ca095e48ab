package dev.solstice.form;

import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What was posted, laid over what is stored. A field that was not posted, is hidden or disabled, or has an unknown type
 * keeps its stored value, as does whatever the form has no field for. An empty value is a value.
 */
public final class Submission {
    private final Form form;
    private final Map<String, String> errors = new LinkedHashMap<>();

    /** The items of repeaters still have the keys that they were posted with. For an old item that is its stored place. */
    private final Scope typed;

    /** The posted values are those under the prefix. */
    public Submission(Form form, String prefix, PhpArray stored, PhpArray posted) {
        this.form = form;
        this.typed = new Scope(prefix, read(form, stored, posted), null);
        check(form, typed, stored);
    }

    public boolean isValid() {
        return errors.isEmpty();
    }

    /** Adds errors that were found later, as lists of messages by field. False if one is for a field that the form does not show. */
    public boolean reject(PhpArray faults) {
        faults.forEach(fault -> errors.put(
                typed.inputName(fault.key().toString()),
                Values.toText(Values.wrap(fault.value()).first())));
        return form.fields().stream().<Object>map(FormField::name).toList().containsAll(faults.keys());
    }

    /** The values to store. */
    public PhpArray values() {
        return renumbered(form, typed.values());
    }

    /** The form as it was posted, with its errors. */
    public FormView view() {
        return FormView.of(form, typed, errors);
    }

    /** The form as it was posted, with the values changed and no errors. */
    public FormView view(UnaryOperator<PhpArray> change) {
        return FormView.of(form, typed.prefix(), change.apply(typed.values()));
    }

    private static PhpArray read(Form form, PhpArray stored, PhpArray posted) {
        PhpArray values = stored;
        for (FormField field : form.fields()) {
            if (field.isEditable() && DotPath.has(posted, field.path())) {
                Object old = DotPath.get(stored, field.path(), null);
                Object given = DotPath.get(posted, field.path(), null);
                values = DotPath.with(
                        values,
                        field.path(),
                        switch (field.type()) {
                            case NESTEDFORM -> read(field.form(), array(old), array(given));
                            case REPEATER ->
                                array(given)
                                        .map(item ->
                                                readItem(field, array(array(old).get(item.key())), array(item.value())))
                                        .filter(item -> field.groupOf(array(item.value()))
                                                        .isPresent()
                                                || !array(item.value()).isEmpty());
                            default -> FieldValues.save(field, given, old);
                        });
            }
        }
        return values;
    }

    private static PhpArray readItem(FormField repeater, PhpArray stored, PhpArray posted) {
        return repeater.groupOf(posted)
                .map(group -> {
                    // An item that has just been chosen from a palette has nothing but its group.
                    PhpArray item = read(
                            group.form(),
                            stored.isEmpty() && posted.size() == 1
                                    ? group.form().defaults()
                                    : stored,
                            posted);
                    return group.code().isEmpty() ? item : item.with(FormField.GROUP, group.code());
                })
                .orElse(stored);
    }

    private void check(Form level, Scope scope, PhpArray stored) {
        for (FormField field : level.fields()) {
            if (!field.isEditable() || Trigger.putsAway(field, scope)) {
                continue;
            }
            Object old = DotPath.get(stored, field.path(), null);
            FieldCheck.faultOf(field, scope, old).ifPresent(fault -> errors.put(scope.inputName(field.name()), fault));
            if (field.type() == FieldType.NESTEDFORM) {
                check(field.form(), scope.nested(field, array(scope.valueOf(field))), array(old));
            } else if (field.type() == FieldType.REPEATER) {
                array(scope.valueOf(field))
                        .forEach(item -> field.groupOf(array(item.value()))
                                .ifPresent(group -> check(
                                        group.form(),
                                        scope.item(field, item.key(), array(item.value())),
                                        array(array(old).get(item.key())))));
            }
        }
    }

    private static PhpArray renumbered(Form form, PhpArray typed) {
        PhpArray values = typed;
        for (FormField field : form.fields()) {
            if (DotPath.get(typed, field.path(), null) instanceof PhpArray inner && !field.isDisabled()) {
                values = DotPath.with(
                        values,
                        field.path(),
                        switch (field.type()) {
                            case NESTEDFORM ->
                                field.is("json")
                                        ? Json.encode(
                                                renumbered(field.form(), inner),
                                                Json.UNESCAPED_UNICODE | Json.UNESCAPED_SLASHES)
                                        : renumbered(field.form(), inner);
                            case REPEATER ->
                                inner.map(item -> field.groupOf(array(item.value()))
                                                .<Object>map(group -> renumbered(group.form(), array(item.value())))
                                                .orElse(item.value()))
                                        .toList();
                            default -> inner;
                        });
            }
        }
        return values;
    }

    /** A nested form with {@code json} is stored as text. */
    static PhpArray array(@Nullable Object value) {
        if (value instanceof String json && json.startsWith("{") && Json.isValid(json)) {
            return Json.decodeOwn(json);
        }
        return value instanceof PhpArray array ? array : PhpArray.EMPTY;
    }
}

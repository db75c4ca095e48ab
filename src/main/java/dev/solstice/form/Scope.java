package dev.solstice.form;

import dev.solstice.value.DotPath;
import dev.solstice.value.NestedArray;
import dev.solstice.value.PhpArray;
import org.jspecify.annotations.Nullable;

/**
 * One level of a form: the top, a nested form, or an item of a repeater.
 *
 * @param prefix what the names of its inputs start with
 */
record Scope(String prefix, PhpArray values, @Nullable Scope parent) {
    @Nullable Object valueOf(FormField field) {
        return DotPath.get(values, field.path(), null);
    }

    /** The input's name for a field of this level. Each {@code ^} before the field's name goes a level up. */
    String inputName(String field) {
        return field.startsWith("^") && parent != null
                ? parent.inputName(field.substring(1))
                : prefix + "[" + String.join("][", NestedArray.path(field)) + "]";
    }

    /** The value of a field that is named as for {@link #inputName}. */
    @Nullable Object lookUp(String field) {
        return field.startsWith("^") && parent != null
                ? parent.lookUp(field.substring(1))
                : DotPath.get(values, DotPath.ofField(field), null);
    }

    Scope nested(FormField field, PhpArray inner) {
        return new Scope(inputName(field.name()), inner, this);
    }

    Scope item(FormField field, Object key, PhpArray inner) {
        return new Scope(inputName(field.name()) + "[" + key + "]", inner, this);
    }
}

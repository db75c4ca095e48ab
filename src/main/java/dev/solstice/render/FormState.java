package dev.solstice.render;

import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the {@code form_*} functions remember between the opening and the closing of a form. */
final class FormState {
    private final Set<String> labelled = new HashSet<>();
    private @Nullable Object model;

    void bind(@Nullable Object newModel) {
        model = newModel;
    }

    void close() {
        labelled.clear();
        model = null;
    }

    void label(String name) {
        labelled.add(name);
    }

    /** A field gets its name as its id only if a label came before it. */
    @Nullable Object idOf(String name, PhpArray attributes) {
        return attributes.containsKey("id") ? attributes.get("id") : labelled.contains(name) ? name : null;
    }

    /** The value that was given, or else the model's. */
    @Nullable Object valueOf(String name, @Nullable Object given) {
        return given != null || name.isEmpty() ? given : DotPath.get(model, DotPath.ofField(name), null);
    }
}

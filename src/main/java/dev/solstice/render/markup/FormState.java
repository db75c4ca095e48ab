package dev.solstice.render.markup;

import dev.solstice.render.PageRun;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the {@code form_*} functions remember between the opening and the closing of a form. */
final class FormState {
    private final Set<String> labelled = new HashSet<>();
    /** What the visitor typed before a redirect brought the form back. */
    private final PhpArray oldInput;

    private @Nullable Object model;

    private FormState(PhpArray oldInput) {
        this.oldInput = oldInput;
    }

    static FormState of(Call call) {
        PageRun run = PageRun.of(call);
        return call.execution()
                .state(
                        FormState.class,
                        () -> new FormState(Values.wrap(run.exchange().session().get(VisitorSession.OLD_INPUT, null))));
    }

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
        String path = DotPath.ofField(name);
        return name.isEmpty()
                ? given
                : DotPath.get(oldInput, path, given != null ? given : DotPath.get(model, path, null));
    }
}

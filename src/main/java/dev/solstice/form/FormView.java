package dev.solstice.form;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.PhpArray;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A form with its values, as a template draws it: the controls outside the tabs, then the tabs. */
public record FormView(String id, List<Control> controls, List<Tab> tabs) {
    public record Tab(String id, String title, List<Control> controls) {}

    /** The names of the inputs start with the prefix. */
    public static FormView of(Form form, String prefix, PhpArray values) {
        return of(form, new Scope(prefix, values, null), Map.of());
    }

    static FormView of(Form form, Scope scope, Map<String, String> errors) {
        Map<String, List<Control>> byTab = new LinkedHashMap<>();
        form.fields()
                .forEach(field -> byTab.computeIfAbsent(field.words("tab"), title -> new ArrayList<>())
                        .add(new Control(field, scope, errors)));
        List<Control> outside = requireNonNullElse(byTab.remove(""), List.of());
        String id = Control.idOf(scope.prefix());
        List<Tab> tabs = new ArrayList<>();
        byTab.forEach((title, controls) -> tabs.add(new Tab(id + "--tab-" + tabs.size(), title, controls)));
        return new FormView(id, outside, tabs);
    }

    public boolean isEmpty() {
        return controls.isEmpty() && tabs.isEmpty();
    }
}

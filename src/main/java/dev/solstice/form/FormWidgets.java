package dev.solstice.form;

import dev.solstice.config.Plugins;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The field types that plugins add under {@code formWidgets}. Each is one of ours with other settings, or another template. */
@Component
public class FormWidgets {
    /** In a field's settings, the template that draws it. It is no PHP value, so that YAML cannot name one. */
    record View(String template) {}

    static final String VIEW = "_view";

    private final Map<String, PhpArray> widgets = new HashMap<>();

    FormWidgets(Plugins plugins) {
        plugins.all()
                .forEach(plugin -> plugin.section("formWidgets").forEach(entry -> {
                    PhpArray settings = PhpArray.EMPTY.with("type", "text").withAll(Values.wrap(entry.value()));
                    widgets.put(
                            entry.key().toString(),
                            settings.get("view") instanceof String view
                                    ? settings.with(VIEW, new View(plugin.code() + "/" + view))
                                    : settings);
                }));
    }

    /** The definition with the plugins' types written out, at any depth. */
    public PhpArray expand(PhpArray definition) {
        if (widgets.isEmpty()) {
            return definition;
        }
        PhpArray inner = definition.map(entry -> entry.value() instanceof PhpArray part ? expand(part) : entry.value());
        PhpArray widget = inner.get("type") instanceof String type ? widgets.get(type) : null;
        return widget == null ? inner : widget.withAll(inner.without("type"));
    }
}

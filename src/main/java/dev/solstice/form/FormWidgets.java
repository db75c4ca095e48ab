package dev.solstice.form;

import dev.solstice.config.Plugins;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The field types of plugins: their {@link FormWidget}s, and those under {@code formWidgets} in their manifests. */
@Component
public class FormWidgets {
    /** In a field's settings, the template that draws it. It is no PHP value, so that YAML cannot name one. */
    record View(String template) {}

    static final String VIEW = "_view";

    private final Map<String, UnaryOperator<PhpArray>> widgets = new HashMap<>();

    FormWidgets(Plugins plugins, List<FormWidget> beans) {
        beans.forEach(widget -> widgets.put(widget.type(), widget.settings()));
        plugins.all()
                .forEach(plugin -> plugin.section("formWidgets").forEach(entry -> {
                    PhpArray declared = PhpArray.EMPTY.with("type", "text").withAll(Values.wrap(entry.value()));
                    PhpArray settings = declared.get("view") instanceof String view
                            ? declared.with(VIEW, new View(plugin.code() + "/" + view))
                            : declared;
                    widgets.put(entry.key().toString(), field -> settings.withAll(field.without("type")));
                }));
    }

    /**
     * The language, with these types among its words. It works out each field once, however many items of a repeater
     * have it, so a form whose choices may have changed needs a new one.
     */
    public Language addedTo(Language language) {
        Map<PhpArray, PhpArray> expanded = new ConcurrentHashMap<>();
        return new Language() {
            @Override
            public @Nullable Object find(String key) {
                return language.find(key);
            }

            @Override
            public PhpArray expand(PhpArray field) {
                UnaryOperator<PhpArray> widget = widgets.get(field.get("type") instanceof String type ? type : "");
                return widget == null ? field : expanded.computeIfAbsent(field, widget);
            }
        };
    }
}

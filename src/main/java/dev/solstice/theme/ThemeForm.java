package dev.solstice.theme;

import dev.solstice.template.Problem;
import dev.solstice.template.TemplateException;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The default values of the fields under {@code form} in the manifests. A child's field replaces its parent's. */
record ThemeForm(PhpArray fields, PhpArray defaults, List<Problem> problems) {
    private static final List<String> FIELD_LISTS = List.of("fields", "tabs.fields", "secondaryTabs.fields");

    static ThemeForm of(List<Layer> layers) {
        Map<Object, @Nullable Object> fields = new LinkedHashMap<>();
        Map<Object, @Nullable Object> defaults = new LinkedHashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Layer layer : layers) {
            try {
                PhpArray form = form(layer);
                FIELD_LISTS.stream()
                        .flatMap(list -> Values.wrap(DotPath.get(form, list, null)).stream())
                        .forEach(field -> {
                            fields.putIfAbsent(field.key(), field.value());
                            defaults.putIfAbsent(field.key(), DotPath.get(field.value(), "default", null));
                        });
            } catch (TemplateException e) {
                problems.add(e.problem());
            }
        }
        return new ThemeForm(
                PhpArray.copyOf(fields),
                PhpArray.copyOf(defaults).filter(field -> field.value() != null),
                List.copyOf(problems));
    }

    /** The form may be in a file of its own, named from the theme's folder or with one of Winter's path symbols. */
    private static PhpArray form(Layer layer) {
        if (!(layer.manifest.values().get("form") instanceof String named)) {
            return Values.wrap(layer.manifest.values().get("form"));
        }
        if (layer.files.get(named.replaceFirst("^(?:(?:~/themes|#)/[^/]+/|\\.?/)", "")) instanceof SourceFile file) {
            return file.data();
        }
        throw new TemplateException(
                layer.manifest.problemAt("form", "the form's file \"" + named + "\" does not exist"));
    }
}

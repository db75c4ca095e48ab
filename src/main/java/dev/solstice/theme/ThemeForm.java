package dev.solstice.theme;

import dev.solstice.template.Problem;
import dev.solstice.template.TemplateException;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings form of a theme and its ancestors, as one definition. A child's field replaces its parent's. */
public final class ThemeForm {
    private static final List<String> PARTS = List.of("fields", "tabs.fields", "secondaryTabs.fields");
    private static final int MOST_FILES = 50;

    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, PhpArray> fields = new LinkedHashMap<>();
    private PhpArray definition = PhpArray.EMPTY;
    private int filesRead;
    private boolean guessed;

    ThemeForm(List<Layer> layers) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            Layer layer = layers.get(i);
            guessed |= layer.manifest
                    .file()
                    .filter(file -> file.source().isGuessed())
                    .isPresent();
            try {
                add(JsonSettings.asForm(layer.manifest.values()));
                add(inlined(layer.manifest.values().get("form"), layer));
            } catch (TemplateException e) {
                problems.add(e.problem());
            }
        }
    }

    /** In the shape of a {@code fields.yaml}, with the files that it names put in their places. */
    public PhpArray definition() {
        return definition;
    }

    /** The settings of each field, by the dotted path of its value. */
    public Map<String, PhpArray> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** The saved values, and the defaults of the fields that have none. */
    public PhpArray values(PhpArray saved) {
        PhpArray values = saved;
        for (Map.Entry<String, PhpArray> field : fields.entrySet()) {
            Object fallback = field.getValue().get("default");
            values = fallback == null || DotPath.has(saved, field.getKey())
                    ? values
                    : DotPath.with(values, field.getKey(), fallback);
        }
        return values;
    }

    /**
     * The values without those that only repeat a default whose letters may have been misread. Such a default goes on
     * coming from its file, so naming the file's code page later corrects it.
     */
    public PhpArray withoutGuessedDefaults(PhpArray values) {
        if (!guessed) {
            return values;
        }
        PhpArray kept = values;
        for (Map.Entry<String, PhpArray> field : fields.entrySet()) {
            if (field.getValue().get("default") instanceof String text
                    && text.chars().anyMatch(letter -> letter > 127)
                    && text.equals(DotPath.get(values, field.getKey(), null))) {
                kept = DotPath.without(kept, field.getKey());
            }
        }
        return kept;
    }

    List<Problem> problems() {
        return problems;
    }

    private void add(PhpArray form) {
        for (String part : PARTS) {
            for (PhpArray.Entry field : Values.wrap(DotPath.get(form, part, null))) {
                for (String other : PARTS) {
                    PhpArray known = Values.wrap(DotPath.get(definition, other, null));
                    definition = DotPath.with(
                            definition,
                            other,
                            other.equals(part) ? known.with(field.key(), field.value()) : known.without(field.key()));
                }
                fields.put(DotPath.ofField(field.key().toString()), Values.wrap(field.value()));
            }
        }
        Stream.of("tabs.defaultTab", "secondaryTabs.defaultTab")
                .filter(key -> DotPath.has(form, key))
                .forEach(key -> definition = DotPath.with(definition, key, DotPath.get(form, key, null)));
    }

    /** A form, or a repeater's groups, may be in a file: named from the theme's folder, or with one of Winter's path symbols. */
    private PhpArray inlined(@Nullable Object form, Layer layer) {
        PhpArray read = form instanceof String named ? file(named, layer) : Values.wrap(form);
        return read.map(entry -> entry.value() instanceof PhpArray
                        || (List.of("form", "groups").contains(entry.key().toString())
                                && entry.value() instanceof String named
                                && named.matches(".*\\.ya?ml")
                                && !named.startsWith("$"))
                ? inlined(entry.value(), layer)
                : entry.value());
    }

    private PhpArray file(String named, Layer layer) {
        if (++filesRead > MOST_FILES) {
            throw new TemplateException(layer.manifest.problemAt(
                    "form", "the form includes itself, or more than " + MOST_FILES + " files"));
        }
        if (layer.files.get(named.replaceFirst("^(?:(?:~/themes|#)/[^/]+/|\\.?/)", "")) instanceof SourceFile file) {
            guessed |= file.source().isGuessed();
            return file.data();
        }
        throw new TemplateException(
                layer.manifest.problemAt("form", "the form's file \"" + named + "\" does not exist"));
    }
}

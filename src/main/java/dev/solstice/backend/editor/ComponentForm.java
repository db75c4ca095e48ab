package dev.solstice.backend.editor;

import dev.solstice.backend.Forms;
import dev.solstice.form.Form;
import dev.solstice.form.FormField;
import dev.solstice.render.component.Property;
import dev.solstice.template.Settings;
import dev.solstice.template.TemplateDocument;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One component's section as a form: its alias, the properties that it declares, and whatever else the section has. */
final class ComponentForm {
    static final String ALIAS = "_alias";

    /** Further values, as the names and texts in a repeater. */
    private static final String OTHERS = "_others";

    private final Settings.Component declared;
    private final List<Property<?>> properties;
    private final Forms forms;

    ComponentForm(Settings.Component declared, List<Property<?>> properties, Forms forms) {
        this.declared = declared;
        this.properties = properties;
        this.forms = forms;
    }

    Form form() {
        List<FormField> fields = new ArrayList<>(forms.named("component").fields());
        PhpArray pairs = fields.get(1).config();
        PhpArray own = ArrayOps.rekey(
                PhpArray.listOf(properties.stream().map(Property::name).toList()),
                PhpArray.Entry::value,
                entry -> field(properties.get(((Long) entry.key()).intValue()), pairs));
        fields.addAll(1, forms.of(PhpArray.EMPTY.with("fields", own)).fields());
        return new Form(fields);
    }

    PhpArray values() {
        PhpArray.Builder values =
                PhpArray.builder().put(ALIAS, declared.alias()).put(OTHERS, asPairs(others()));
        for (Property<?> property : properties) {
            Object value = declared.properties().get(property.name());
            values.put(
                    property.name(),
                    switch (kindOf(property)) {
                        case LIST -> Values.wrap(value);
                        case DICTIONARY -> asPairs(Values.wrap(value));
                        case FLAG ->
                            Values.isTrue(value == null ? property.fallback() : Formats.truth(Values.toText(value)))
                                    ? "1"
                                    : "0";
                        case TEXT, INTEGER -> Values.toText(value);
                    });
        }
        return values.build();
    }

    /** An emptied property is removed, so that its default applies. */
    TemplateDocument write(TemplateDocument document, PhpArray changed) {
        PhpArray before = values();
        TemplateDocument result = document;
        for (Property<?> property : properties) {
            Object value = changed.get(property.name());
            if (!Objects.equals(value, before.get(property.name()))) {
                result = set(
                        result,
                        property.name(),
                        kindOf(property) == Property.Kind.DICTIONARY
                                ? fromPairs(value)
                                : Values.isBlank(value) ? null : value);
            }
        }
        PhpArray others = fromPairs(changed.get(OTHERS));
        for (Object key : others().withAll(others).keys()) {
            result = Objects.equals(others.get(key), others().get(key))
                    ? result
                    : set(result, key.toString(), others.get(key));
        }
        return result;
    }

    private TemplateDocument set(TemplateDocument document, String key, @Nullable Object value) {
        return value instanceof String text
                ? document.withSetting(declared.declaration(), key, text)
                : document.withSetting(declared.declaration(), key, Values.wrap(value));
    }

    /** A number is typed as text, since {@code {{ :page }}} may stand for it. */
    private PhpArray field(Property<?> property, PhpArray pairs) {
        PhpArray field = switch (kindOf(property)) {
            case LIST -> PhpArray.EMPTY.with("type", "taglist").with("mode", "array");
            case DICTIONARY -> pairs;
            case FLAG -> PhpArray.EMPTY.with("type", "switch");
            case TEXT, INTEGER -> PhpArray.EMPTY.with("placeholder", property.fallback());
        };
        return field.with("label", property.name()).with("comment", property.description());
    }

    private Property.Kind kindOf(Property<?> property) {
        return declared.properties().get(property.name()) instanceof String text && text.startsWith("{{")
                ? Property.Kind.TEXT
                : property.kind();
    }

    /** Arrays that no property declares are left to the raw view. */
    private PhpArray others() {
        return declared.properties()
                .filter(entry -> entry.value() instanceof String
                        && properties.stream()
                                .noneMatch(property -> property.name().equals(entry.key())));
    }

    private static PhpArray asPairs(PhpArray values) {
        return values.map(entry ->
                        PhpArray.EMPTY.with("name", entry.key().toString()).with("value", entry.value()))
                .toList();
    }

    private static PhpArray fromPairs(@Nullable Object pairs) {
        return ArrayOps.rekey(
                Values.wrap(pairs).filter(pair -> !Values.isBlank(DotPath.get(pair.value(), "name", null))),
                pair -> Values.toText(DotPath.get(pair.value(), "name", null)).strip(),
                pair -> DotPath.get(pair.value(), "value", ""));
    }
}

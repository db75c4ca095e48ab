package dev.solstice.render;

import dev.solstice.render.component.CoreComponents;
import dev.solstice.template.Settings;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.ValueHolder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code this.page} and {@code this.layout}. Their settings and view bags can be read as properties. */
public final class TemplateObject implements PhpObject, ValueHolder {
    /** What Winter has as {@code this.layout} when a page has none. */
    static final PhpArray NO_LAYOUT = PhpArray.builder()
            .put("id", "fallback")
            .put("fileName", "fallback.htm")
            .put("baseFileName", "fallback")
            .build();

    public static final Methods<TemplateObject> METHODS = new Methods<TemplateObject>()
            .with("getId", (object, call) -> object.id())
            .with("getFileName", (object, call) -> object.template.fileName())
            .with("getBaseFileName", (object, call) -> object.template.baseFileName())
            .with(
                    "getViewBag",
                    (object, call) -> object.components.containsKey(CoreComponents.VIEW_BAG)
                            ? object.components.get(CoreComponents.VIEW_BAG)
                            : new StdClass(object.viewBag()))
            .with(
                    "hasComponent",
                    (object, call) -> object.section(call.string(0))
                            .<Object>map(Settings.Component::declaration)
                            .orElse(false))
            .with(
                    "getComponentProperties",
                    (object, call) -> object.section(call.string(0))
                            .map(Settings.Component::properties)
                            .orElse(PhpArray.EMPTY));

    private final ThemeTemplate template;
    private final Map<String, ComponentInstance> components = new LinkedHashMap<>();
    /** What code has set for this request. */
    private PhpArray changed = PhpArray.EMPTY;

    public TemplateObject(ThemeTemplate template) {
        this.template = template;
    }

    ThemeTemplate template() {
        return template;
    }

    Map<String, ComponentInstance> components() {
        return components;
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        changed = changed.with(name, value);
    }

    @Override
    public String className() {
        return template.kind() == TemplateKind.PAGE ? "Page" : "Layout";
    }

    @Override
    public @Nullable Object property(String name) {
        if (changed.containsKey(name)) {
            return changed.get(name);
        }
        Object value = template.settings().values().get(name);
        value = value == null ? viewBag().get(name) : value;
        return value == null ? attribute(name) : value;
    }

    private @Nullable Object attribute(String name) {
        return switch (name) {
            case "id" -> id();
            case "fileName" -> template.fileName();
            case "baseFileName" -> template.baseFileName();
            case "mtime" -> template.file().modified().getEpochSecond();
            case "markup" -> template.document().markup().trimmed().text();
            case "content" -> template.document().text();
            case "settings" -> settings();
            case "viewBag" -> viewBag();
            case "components" -> PhpArray.copyOf(components);
            default -> null;
        };
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        return PhpArray.builder()
                .put("fileName", template.fileName())
                .putAll(settings())
                .putAll(changed)
                .build();
    }

    private String id() {
        return template.baseFileName().replace('/', '-');
    }

    private PhpArray settings() {
        PhpArray.Builder sections = PhpArray.builder();
        template.settings()
                .components()
                .forEach(component -> sections.put(component.declaration(), component.properties()));
        return template.settings().values().with("components", sections.build());
    }

    private PhpArray viewBag() {
        return section(CoreComponents.VIEW_BAG)
                .map(Settings.Component::properties)
                .orElse(PhpArray.EMPTY);
    }

    private Optional<Settings.Component> section(String name) {
        return template.settings().components().stream()
                .filter(component -> component.name().equals(name))
                .findFirst();
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(changed);
    }
}

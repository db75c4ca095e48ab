package dev.solstice.render;

import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.component.CoreComponents;
import dev.solstice.script.runtime.Location;
import dev.solstice.template.Settings;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The components of one page: making them, and finding them again. */
final class Components {
    private static final Pattern EXTERNAL = Pattern.compile("\\{\\{([^}]+)}}");

    private final PageRun run;
    /** Those of the partials being rendered, innermost first. */
    private final Deque<Map<String, ComponentInstance>> inPartials = new ArrayDeque<>(0);

    private @Nullable ComponentInstance current;

    Components(PageRun run) {
        this.run = run;
    }

    /** Makes the components that a template's settings name. */
    void addDeclared(ThemeTemplate template, Map<String, ComponentInstance> owner) {
        for (Settings.Component declared : template.settings().components()) {
            // As in Winter, a partial's viewBag describes the partial, and leaves the page's in place.
            if (template.kind() != TemplateKind.PARTIAL
                    || !declared.declaration().equals(CoreComponents.VIEW_BAG)) {
                add(declared, new Location(template.path(), declared.line()), owner);
            }
        }
    }

    /** Null if the component is not installed and the page can do without it. */
    @Nullable ComponentInstance add(Settings.Component declared, Location location, Map<String, ComponentInstance> owner) {
        ComponentRegistry registry = run.exchange().services().components();
        ComponentType<?> type = registry.find(declared.name()).orElse(null);
        if (type == null) {
            if (declared.isSoft() || registry.isOptional(declared.name())) {
                return null;
            }
            throw location.unsupported(registry.describeUnknown(declared.name()));
        }
        if (!type.isCacheable()) {
            run.execution().reads().noteUnrepeatable("ran the component " + type.name());
        }
        PhpArray.Builder defaults = PhpArray.builder();
        type.properties().forEach(property -> defaults.put(property.name(), property.fallback()));
        PhpArray given = defaults.putAll(declared.properties()).build();
        PhpArray external =
                given.map(property -> externalName(property.value())).filter(property -> property.value() != null);
        PhpArray values = given.withAll(external.map(property -> resolve(Values.toText(property.value()))));
        ComponentInstance component = new ComponentInstance(run, type, declared.alias(), values, external, location);
        owner.put(declared.alias(), component);
        run.setVariable(declared.alias(), component);
        component.init();
        return component;
    }

    /** What stands inside {@code {{ }}}, if that is the whole value. */
    static @Nullable String externalName(@Nullable Object value) {
        Matcher external = EXTERNAL.matcher(value instanceof String text ? text : "");
        return external.matches() ? external.group(1).strip() : null;
    }

    private @Nullable Object resolve(String name) {
        return name.startsWith(":")
                ? run.parameters().get(name.substring(1))
                : DotPath.get(run.variables(), name, null);
    }

    Stream<ComponentInstance> all() {
        return Stream.concat(run.cycle().parts().stream().map(Part::components), inPartials.stream())
                .flatMap(owner -> owner.values().stream());
    }

    Optional<ComponentInstance> find(String alias) {
        return all().filter(component -> component.alias().equals(alias)).findFirst();
    }

    Deque<Map<String, ComponentInstance>> inPartials() {
        return inPartials;
    }

    /** The one whose handler ran, or whose partial is being rendered: what {@code @name} refers to. */
    @Nullable ComponentInstance current() {
        return current;
    }

    void setCurrent(@Nullable ComponentInstance component) {
        current = component;
    }
}

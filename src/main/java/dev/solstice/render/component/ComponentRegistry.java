package dev.solstice.render.component;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Plugins;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.config.StoredSettings;
import dev.solstice.script.runtime.Library;
import dev.solstice.template.Section;
import dev.solstice.template.Suggestions;
import dev.solstice.theme.TemplateKind;
import dev.solstice.twig.Twig;
import dev.solstice.twig.runtime.Template;
import dev.solstice.value.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Every installed kind of component, and its default partials. */
@Service
public class ComponentRegistry {
    private static final String OPTIONAL = "optional-components";

    private final Map<String, ComponentType<?>> types = new TreeMap<>();
    private final Map<List<String>, Template> partials = new HashMap<>();
    private final List<String> optional;
    private final StoredSettings settings;

    ComponentRegistry(
            List<ComponentType<?>> declared,
            Twig twig,
            SolsticeProperties properties,
            Plugins plugins,
            StoredSettings settings) {
        this.settings = settings;
        this.optional = properties.optionalComponents();
        for (ComponentType<?> type : declared) {
            if (types.put(type.name(), type) != null) {
                throw new Refusal("Two components are named " + type.name() + ".");
            }
            String folder = "components/" + Texts.lower(type.name());
            plugins.find(type.plugin())
                    .ifPresent(plugin -> plugin.filesUnder(folder)
                            .forEach((path, file) -> partials.put(
                                    List.of(type.name(), path),
                                    twig.compile(plugin.locate(folder + "/" + path), new Section(file.text(), 1)))));
        }
    }

    /** By its name, or by a PHP class name that ends in it. */
    public Optional<ComponentType<?>> find(String name) {
        return Optional.ofNullable(types.get(name.contains("\\") ? Texts.lowerFirst(Library.shortName(name)) : name));
    }

    /** Whether the administrator lets pages render without the component. */
    public boolean isOptional(String name) {
        return optional.contains(name) || settings.get(OPTIONAL).containsKey(name);
    }

    /** One that is missing may be what guards a page, so this needs the permission for code too. */
    public void setOptional(Actor actor, String name, boolean isOptional) {
        actor.require(Permission.THEMES);
        actor.require(Permission.CODE);
        if (!isOptional && optional.contains(name)) {
            throw new Refusal(name + " is listed in the setting solstice.optional-components. Remove it there.");
        }
        StoredSettings.Saved saved = settings.load(OPTIONAL);
        settings.save(
                OPTIONAL,
                isOptional ? saved.values().with(name, true) : saved.values().without(name),
                saved.version());
    }

    /** In alphabetical order. */
    public List<ComponentType<?>> all() {
        return List.copyOf(types.values());
    }

    public @Nullable Template partial(ComponentType<?> type, String name) {
        return partials.get(List.of(
                type.name(),
                name.endsWith(TemplateKind.DEFAULT_EXTENSION) ? name : name + TemplateKind.DEFAULT_EXTENSION));
    }

    public String describeUnknown(String name) {
        return "unknown component \"" + Texts.abbreviate(name) + "\"" + Suggestions.didYouMean(name, types.keySet());
    }
}

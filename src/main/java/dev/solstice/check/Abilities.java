package dev.solstice.check;

import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.render.component.ComponentType;
import dev.solstice.script.runtime.Routine;
import dev.solstice.template.Settings;
import dev.solstice.template.Suggestions;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Texts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The components and handlers that some templates have between them. */
final class Abilities {
    private final Set<String> handlers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> aliases = new TreeSet<>();
    /** A component that is not installed, or that code adds, can have any handler. */
    private boolean open;

    Abilities(Stream<ThemeTemplate> templates, ComponentRegistry registry) {
        handlers.add("onAjax");
        templates.forEach(template -> {
            open |= !template.errors().isEmpty()
                    || template.document().code().text().contains("addComponent");
            if (template.errors().isEmpty()) {
                template.code().methods().values().stream()
                        .filter(Routine::isPublic)
                        .forEach(method -> handlers.add(method.name()));
            }
            for (Settings.Component declared : template.settings().components()) {
                Optional<ComponentType<?>> type = registry.find(declared.name());
                open |= type.isEmpty();
                aliases.add(declared.alias());
                type.ifPresent(known -> known.handlers()
                        .forEach(handler -> handlers.addAll(List.of(handler, declared.alias() + "::" + handler))));
            }
        });
    }

    Optional<String> faultOfHandler(String name) {
        return open || handlers.contains(name)
                ? Optional.empty()
                : Optional.of("no code section or component here has the handler \"" + Texts.abbreviate(name) + "\""
                        + Suggestions.didYouMean(name, handlers));
    }

    Optional<String> faultOfAlias(String alias) {
        return open || aliases.contains(alias)
                ? Optional.empty()
                : Optional.of("the component \"" + Texts.abbreviate(alias)
                        + "\" is not declared here, so nothing is shown" + Suggestions.didYouMean(alias, aliases));
    }
}

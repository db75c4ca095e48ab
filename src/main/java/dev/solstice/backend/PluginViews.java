package dev.solstice.backend;

import dev.solstice.config.Plugins;
import dev.solstice.value.DotPath;
import dev.solstice.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** What plugins' manifests add to every screen, and their Thymeleaf templates. */
@Configuration(proxyBeanMethods = false)
class PluginViews {
    @Bean
    Navigation declaredNavigation(Plugins plugins) {
        List<Navigation.Entry> entries = plugins.declared(
                "navigation",
                (plugin, name, entry) -> new Navigation.Entry(
                        plugin.name(),
                        plugin.code() + "." + name,
                        Values.toText(DotPath.get(entry, "label", name)),
                        Values.toText(DotPath.get(entry, "icon", "puzzle-piece")),
                        Values.toText(entry.get("url")),
                        Values.toText(entry.get("permission"))));
        return theme -> entries;
    }

    /** The view {@code acme.shop/orders} is the plugin's {@code views/backend/orders.html}. */
    @Bean
    ITemplateResolver pluginTemplates(Plugins plugins) {
        Map<String, String> templates = new HashMap<>();
        plugins.all()
                .forEach(plugin -> plugin.filesUnder("views/backend")
                        .forEach((path, file) ->
                                templates.put(plugin.code() + "/" + path.replaceFirst("\\.html$", ""), file.text())));
        StringTemplateResolver resolver = new StringTemplateResolver() {
            @Override
            protected boolean computeResolvable(
                    IEngineConfiguration engine, String owner, String name, Map<String, Object> attributes) {
                return templates.containsKey(name);
            }

            @Override
            protected ITemplateResource computeTemplateResource(
                    IEngineConfiguration engine, String owner, String name, Map<String, Object> attributes) {
                return new StringTemplateResource(templates.getOrDefault(name, ""));
            }
        };
        resolver.setCacheable(true);
        resolver.setOrder(0);
        return resolver;
    }
}

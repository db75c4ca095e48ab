package dev.solstice.plugin;

import dev.solstice.value.Methods;
import dev.solstice.value.PhpClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.type.AnnotationMetadata;

/** Brings each plugin's beans into the application, and tells code sections which plugins there are. */
@Configuration(proxyBeanMethods = false)
@Import(PluginLoading.Selector.class)
class PluginLoading {
    private static final Methods<Plugins> MANAGER = new Methods<Plugins>()
            .with("exists hasPlugin", (plugins, call) -> plugins.has(call.string(0)))
            .with("isDisabled", (plugins, call) -> !plugins.has(call.string(0)));

    static class Selector implements ImportSelector {
        @Override
        public String[] selectImports(AnnotationMetadata importing) {
            return new Plugins()
                    .all().stream().map(Plugins.Plugin::configuration).toArray(String[]::new);
        }
    }

    @Bean
    Plugins plugins() {
        return new Plugins();
    }

    @Bean
    PhpClass pluginManager(Plugins plugins) {
        return new PhpClass("PluginManager")
                .method("instance()", call -> MANAGER.object("PluginManager", plugins))
                .instances(MANAGER);
    }
}

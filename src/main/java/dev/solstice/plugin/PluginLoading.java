package dev.solstice.plugin;

import dev.solstice.config.ConfigFiles;
import dev.solstice.config.Home;
import dev.solstice.config.Parameters;
import dev.solstice.config.Plugins;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpClass;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/** What the application and its code sections can ask about plugins. */
@Configuration(proxyBeanMethods = false)
class PluginLoading {
    private static final Methods<Plugins> MANAGER = new Methods<Plugins>()
            .with("exists hasPlugin", (plugins, call) -> plugins.has(call.string(0)))
            .with("isDisabled", (plugins, call) -> !plugins.has(call.string(0)));

    @Bean
    PluginManager pluginManager(SolsticeProperties properties, DataSource database, Environment environment) {
        return new PluginManager(new Home(Path.of(properties.home())), database, environment);
    }

    @Bean
    @Lazy(false)
    Restarts restarts(Parameters parameters) {
        return new Restarts(parameters);
    }

    @Bean
    ConfigFiles configFiles(SolsticeProperties properties) {
        return new ConfigFiles(new Home(Path.of(properties.home())));
    }

    @Bean
    PhpClass pluginManagerClass(Plugins plugins) {
        return new PhpClass("PluginManager")
                .cacheable()
                .method("instance()", call -> MANAGER.object("PluginManager", plugins))
                .instances(MANAGER);
    }
}

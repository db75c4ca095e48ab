package dev.solstice.plugin;

import dev.solstice.config.Plugin;
import dev.solstice.config.Plugins;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.persistence.autoconfigure.EntityScanPackages;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator;
import org.springframework.context.support.GenericApplicationContext;

/** Brings the plugins' beans, entities and repositories into the application. */
public final class PluginBeans implements ApplicationContextInitializer<GenericApplicationContext> {
    private final List<Plugin> plugins;

    public PluginBeans(List<Plugin> plugins) {
        this.plugins = plugins;
    }

    /** One for all, so that a plugin can use the classes of those that it requires. */
    public ClassLoader classLoader() {
        URL[] jars = plugins.stream()
                .flatMap(plugin -> plugin.jars().stream())
                .map(PluginBeans::url)
                .toArray(URL[]::new);
        return jars.length == 0 ? PluginBeans.class.getClassLoader() : new PluginClassLoader(jars);
    }

    @Override
    public void initialize(GenericApplicationContext context) {
        context.getBeanFactory().registerSingleton("plugins", new Plugins(plugins));
        String[] packages = plugins.stream()
                .map(plugin -> plugin.text("package"))
                .filter(name -> !name.isEmpty())
                .toArray(String[]::new);
        if (packages.length > 0) {
            AutoConfigurationPackages.register(context, packages);
            EntityScanPackages.register(context, packages);
            ClassPathBeanDefinitionScanner scanner = new ClassPathBeanDefinitionScanner(context);
            scanner.setBeanNameGenerator(FullyQualifiedAnnotationBeanNameGenerator.INSTANCE);
            scanner.scan(packages);
        }
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}

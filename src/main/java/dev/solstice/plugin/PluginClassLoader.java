package dev.solstice.plugin;

import java.net.URL;
import java.net.URLClassLoader;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;
import org.springframework.core.SmartClassLoader;

/**
 * Loads the plugins' jars for one start. Spring numbers its proxy classes afresh for each loader, so one that it put
 * among Solstice's own classes could get the name of another from an earlier start, and be taken for it.
 */
public final class PluginClassLoader extends URLClassLoader implements SmartClassLoader {
    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(URL... jars) {
        super("plugins", jars, PluginClassLoader.class.getClassLoader());
    }

    /** Where the proxies of Solstice's own beans are numbered and kept. */
    @Override
    public ClassLoader getOriginalClassLoader() {
        return getParent();
    }

    /** Any other proxy, such as that for a plugin's {@code @Lazy} parameter, stays here. */
    @Override
    public Class<?> publicDefineClass(String name, byte[] bytes, @Nullable ProtectionDomain domain) {
        return defineClass(name, bytes, 0, bytes.length, domain);
    }
}

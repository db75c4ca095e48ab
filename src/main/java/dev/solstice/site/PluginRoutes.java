package dev.solstice.site;

import dev.solstice.config.Plugins;
import dev.solstice.config.Refusal;
import dev.solstice.value.Values;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.stereotype.Component;

/** The public paths that plugins answer with controllers of their own, as {@code routes} in their manifests lists them. */
@Component
public class PluginRoutes {
    private final List<String> prefixes;

    PluginRoutes(Plugins plugins) {
        this.prefixes = plugins.declared("routes", (plugin, place, value) -> {
            String prefix = Values.toText(value.first());
            if (!prefix.matches("(?:/[\\w.-]++)++") || prefix.matches("/(?:backend|actuator)(?:/.*)?")) {
                throw new Refusal("The route \"" + prefix + "\" must be a path such as /shop/api, outside /backend.");
            }
            return prefix;
        });
    }

    public boolean cover(HttpServletRequest request) {
        return !prefixes.isEmpty()
                && prefixes.stream().anyMatch(prefix -> (HttpVisit.pathOf(request) + "/").startsWith(prefix + "/"));
    }
}

package dev.solstice.render.facade;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.render.Exchange;
import dev.solstice.render.PageRun;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;

/** {@code Config} and {@code config()}. Only what is listed here can be read, so no secret can be. */
final class ConfigFacade {
    private static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with(
                    "get(key, default?)",
                    (settings, call) -> call.get(0) instanceof PhpArray keys
                            ? many(settings, keys)
                            : LaravelArguments.orDefault(DotPath.get(settings, call.string(0), null), call.get(1)))
            .with("getMany(keys)", (settings, call) -> many(settings, call.array(0)))
            .with("has(key)", (settings, call) -> DotPath.has(settings, call.string(0)))
            .with("all()", (settings, call) -> settings);

    private ConfigFacade() {}

    static void addTo(Library library, ServiceContainer container) {
        PhpClass config = PhpClass.facade("Config", METHODS, ConfigFacade::settings);
        library.add(config);
        library.functions().add("config(key?, default?)", call -> {
            if (call.get(0) instanceof PhpArray) {
                throw call.unsupported("changing a setting");
            }
            return call.has(0) ? config.call("get", call) : container.objectOf("Config", call);
        });
    }

    private static PhpArray many(PhpArray settings, PhpArray keys) {
        return LaravelArguments.many(keys, key -> DotPath.get(settings, key, null));
    }

    private static PhpArray settings(Call call) {
        Exchange exchange = PageRun.of(call).exchange();
        SolsticeProperties properties = exchange.services().properties();
        PhpArray app = PhpArray.builder()
                .put("name", properties.name())
                .put("url", exchange.visit().baseUrl())
                .put("env", properties.environment())
                .put("debug", properties.debug())
                .put("locale", exchange.translator().locale())
                .put("fallback_locale", properties.fallbackLocale())
                .put("timezone", exchange.visit().site().timezone().getId())
                .build();
        PhpArray cms = PhpArray.builder()
                .put("activeTheme", exchange.theme().name())
                .put("backendUri", "backend")
                .put("themesPath", "/themes")
                .build();
        PhpArray sender = PhpArray.builder()
                .put("address", properties.mailFrom())
                .put("name", properties.name())
                .build();
        return PhpArray.builder()
                .put("app", app)
                .put("cms", cms)
                .put("mail", PhpArray.EMPTY.with("from", sender))
                .build();
    }
}

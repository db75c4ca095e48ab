package dev.solstice.render.facade;

import static java.util.Objects.requireNonNull;

import dev.solstice.render.PageRun;
import dev.solstice.render.RequestObject;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code App::make} and {@code app()}. They give the object behind a facade, and so nothing that the facade does not. */
record ServiceContainer(Library library) {
    /** For each facade, the names of its service in Laravel's container: aliases, and classes without their vendor. */
    private static final Map<String, List<String>> SERVICES = Map.ofEntries(
            Map.entry("App", List.of("app", "Foundation\\Application")),
            Map.entry("Backend", List.of("backend.helper")),
            Map.entry("BackendAuth", List.of("backend.auth")),
            Map.entry("Cache", List.of("cache", "cache.store", "Cache\\Repository", "Cache\\CacheManager")),
            Map.entry("Cms", List.of("cms.helper")),
            Map.entry("Config", List.of("config", "Config\\Repository")),
            Map.entry("Cookie", List.of("cookie", "Cookie\\CookieJar")),
            Map.entry("Flash", List.of("flash")),
            Map.entry("Html", List.of("html")),
            Map.entry("Lang", List.of("translator", "Translation\\Translator")),
            Map.entry("Log", List.of("log", "Log\\LoggerInterface")),
            Map.entry("Mail", List.of("mailer", "mail.manager", "Mail\\Mailer")),
            Map.entry("Redirect", List.of("redirect", "Routing\\Redirector")),
            Map.entry("Request", List.of("request", "Http\\Request")),
            Map.entry("Response", List.of("Routing\\ResponseFactory")),
            Map.entry("Session", List.of("session", "session.store", "Session\\Store", "Session\\Session")),
            Map.entry("Url", List.of("url", "Routing\\UrlGenerator")),
            Map.entry("Validator", List.of("validator", "Validation\\Factory")));

    /** The static methods of a facade as those of an object. {@code $config['app.name']} calls {@code get}. */
    private record Service(PhpClass facade, Execution execution) implements PhpObject {
        @Override
        public String className() {
            return facade.name();
        }

        @Override
        public Builtin.@Nullable Body method(String name) {
            Builtin method = facade.findMethod(name);
            return method == null ? null : method.body();
        }

        @Override
        public @Nullable Object offset(Object key) {
            Builtin getter = facade.findMethod(facade.name().equals("App") ? "make" : "get");
            return getter == null ? null : getter.invoke(execution, key);
        }
    }

    boolean has(String name) {
        return facadeOf(name).isPresent();
    }

    /** The service that the call's first argument names. */
    Object make(Call call) {
        String name = call.string(0);
        if (name.equals("env")) {
            return PageRun.of(call).exchange().services().properties().environment();
        }
        String facade = facadeOf(name)
                .orElseThrow(() ->
                        new Unsupported("the service \"" + Texts.substring(name, 0, 200) + "\" is not supported"));
        return facade.equals("Request") ? new RequestObject(PageRun.of(call)) : objectOf(facade, call);
    }

    PhpObject objectOf(String facade, Call call) {
        return new Service(requireNonNull(library.findClass(facade), facade), call.execution());
    }

    private static Optional<String> facadeOf(String name) {
        String bare =
                name.replaceFirst("^\\\\?(?:Illuminate(?:\\\\Contracts)?|Winter\\\\Storm|October\\\\Rain|Psr)\\\\", "");
        return SERVICES.entrySet().stream()
                .filter(service -> service.getValue().contains(bare))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

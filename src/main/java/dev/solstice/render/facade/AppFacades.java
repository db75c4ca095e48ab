package dev.solstice.render.facade;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.render.Exchange;
import dev.solstice.render.PageRun;
import dev.solstice.render.Translator;
import dev.solstice.render.http.HttpException;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** What code knows of the application: its locale and languages, its public settings, and its log. */
final class AppFacades {
    private static final Logger LOG = LoggerFactory.getLogger("dev.solstice.themes");
    private static final int LONGEST_LOG_LINE = 4000;

    private static final Methods<Translator> LOCALE = new Methods<Translator>()
            .with("getLocale currentLocale", (translator, call) -> translator.locale())
            .with("isLocale", (translator, call) -> translator.locale().equals(call.string(0)))
            .with("setLocale", (translator, call) -> {
                translator.setLocale(call.string(0));
                return null;
            });

    private static final Methods<Translator> LANG = new Methods<Translator>()
            .withAll(LOCALE, Function.identity())
            .with("get", Translator::translate)
            .with("choice", Translator::choose)
            .with(
                    "has",
                    (translator, call) -> translator.find(call.string(0), call.string(1, translator.locale())) != null);

    private static final Methods<Exchange> APP = new Methods<Exchange>()
            .withAll(LOCALE, Exchange::translator)
            .with(
                    "environment",
                    (exchange, call) -> call.has(0)
                            ? (Object) call.names(0).contains(environment(exchange))
                            : environment(exchange))
            .with("isProduction", (exchange, call) -> environment(exchange).equals("production"))
            .with("isLocal", (exchange, call) -> environment(exchange).equals("local"))
            .with("runningInBackend runningInConsole", (exchange, call) -> false)
            .with("abort", (exchange, call) -> {
                throw new HttpException(call.integer(0, 500), call.string(1));
            });

    private AppFacades() {}

    static void addTo(Library library) {
        PhpClass lang = PhpClass.facade(
                "Lang", LANG, call -> PageRun.of(call).exchange().translator());
        PhpClass log = new PhpClass("Log");
        Map.of(
                        "debug",
                        Level.DEBUG,
                        "info",
                        Level.INFO,
                        "notice",
                        Level.INFO,
                        "warning",
                        Level.WARN,
                        "error",
                        Level.ERROR,
                        "critical",
                        Level.ERROR,
                        "alert",
                        Level.ERROR,
                        "emergency",
                        Level.ERROR)
                .forEach((name, level) -> log.method(name + "(message, context?)", call -> log(level, call)));
        library.add(lang);
        library.add(log);
        library.add(PhpClass.facade("App", APP, call -> PageRun.of(call).exchange()));
        library.add(new PhpClass("Config")
                .method("get(key, default?)", AppFacades::setting)
                .method(
                        "has(key)",
                        call -> DotPath.has(settings(PageRun.of(call).exchange()), call.string(0))));

        Builtins functions = library.functions();
        functions.add("config(key, default?)", AppFacades::setting);
        functions.add("app()", call -> {
            if (call.has(0)) {
                throw new Unsupported("asking app() for a service is not supported");
            }
            return APP.object("App", PageRun.of(call).exchange());
        });
        functions.add("trans(key, replace?, locale?)", call -> lang.call("get", call));
        functions.add("trans_choice(key, number, replace?, locale?)", call -> lang.call("choice", call));
        functions.alias("__", functions, "trans");
        functions.add("trace_log(message)", call -> log(Level.INFO, call));
        functions.alias("info", functions, "trace_log");
        functions.add("logger(message, context?)", call -> log(Level.DEBUG, call));
    }

    private static String environment(Exchange exchange) {
        return exchange.services().properties().environment();
    }

    private static @Nullable Object setting(Call call) {
        return DotPath.get(settings(PageRun.of(call).exchange()), call.string(0), call.get(1));
    }

    /** Only what is listed here can be read, so no secret can be. */
    private static PhpArray settings(Exchange exchange) {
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

    private static @Nullable Object log(Level level, Call call) {
        String line = call.rest(0).values().stream()
                .map(value -> Values.isText(value) || value instanceof PhpError
                        ? Values.toText(value)
                        : Json.encode(value, Json.UNESCAPED_UNICODE, call.budget()))
                .collect(Collectors.joining(" "));
        // Charged, so that a loop cannot fill the disk.
        String shown = call.budget()
                .charge(Texts.substring(line, 0, LONGEST_LOG_LINE).replaceAll("\\p{Cntrl}", " "), LONGEST_LOG_LINE);
        call.execution().reads().noteUnrepeatable("wrote to the log");
        LOG.atLevel(level).log("{}: {}", PageRun.of(call).theme().name(), shown);
        return null;
    }
}

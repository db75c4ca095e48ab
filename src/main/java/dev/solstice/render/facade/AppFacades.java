package dev.solstice.render.facade;

import dev.solstice.render.Exchange;
import dev.solstice.render.PageRun;
import dev.solstice.render.Translator;
import dev.solstice.render.http.HttpException;
import dev.solstice.render.markup.TranslationFilters;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Pcre;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** What code knows of the application: its locale and languages, its services, and its log. */
final class AppFacades {
    private static final Logger LOG = LoggerFactory.getLogger("dev.solstice.themes");
    private static final int LONGEST_LOG_LINE = 4000;

    private static final Methods<Translator> LOCALE = new Methods<Translator>()
            .with("getLocale currentLocale()", (translator, call) -> translator.locale())
            .with("isLocale(locale)", (translator, call) -> translator.locale().equals(call.string(0)))
            .with("setLocale(locale)", (translator, call) -> {
                translator.setLocale(call.string(0));
                return null;
            });

    private static final Methods<Exchange> LANG = new Methods<Exchange>()
            .withAll(LOCALE, Exchange::translator)
            .with("get(key, replace?, locale?, fallback?)", (exchange, call) -> TranslationFilters.translate(call))
            .with(
                    "choice(key, number, replace?, locale?)",
                    (exchange, call) -> exchange.translator().choose(call))
            .with(
                    "has(key, locale?, fallback?)",
                    (exchange, call) -> hasLine(exchange, call, call.coercedBool(2, true)))
            .with("hasForLocale(key, locale?)", (exchange, call) -> hasLine(exchange, call, false));

    private static final Methods<Exchange> APP = new Methods<Exchange>()
            .withAll(LOCALE, Exchange::translator)
            .with("environment(...environments)", AppFacades::environment)
            .with("isProduction()", (exchange, call) -> environment(exchange).equals("production"))
            .with("isLocal()", (exchange, call) -> environment(exchange).equals("local"))
            .with("runningInBackend runningInConsole()", (exchange, call) -> false)
            .with("abort(code, message?, headers?)", (exchange, call) -> {
                throw HttpException.of(call, 0);
            });

    private AppFacades() {}

    static void addTo(Library library, ServiceContainer container) {
        PhpClass lang = PhpClass.facade("Lang", LANG, call -> PageRun.of(call).exchange());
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
        library.add(PhpClass.facade("App", APP, call -> PageRun.of(call).exchange())
                .method("make(abstract, ignored parameters?)", container::make)
                .method("bound(abstract)", call -> container.has(call.string(0))));

        Builtins functions = library.functions();
        functions.add(
                "app(abstract?, ignored parameters?)",
                call -> call.has(0) ? container.make(call) : container.objectOf("App", call));
        functions.add("resolve(name, ignored parameters?)", container::make);
        functions.add(
                "trans(key?, replace?, locale?)",
                call -> call.has(0) ? lang.call("get", call) : container.objectOf("Lang", call));
        functions.add("__(key?, replace?, locale?)", call -> call.has(0) ? lang.call("get", call) : null);
        functions.add("trans_choice(key, number, replace?, locale?)", call -> lang.call("choice", call));
        functions.add("trace_log(...messages)", call -> log(Level.INFO, call));
        functions.add("info(message, context?)", call -> log(Level.INFO, call));
        functions.add(
                "logger(message?, context?)",
                call -> call.has(0) ? log(Level.DEBUG, call) : container.objectOf("Log", call));
    }

    private static boolean hasLine(Exchange exchange, Call call, boolean withFallback) {
        String locale = call.string(1, exchange.translator().locale());
        return TranslationFilters.translatorFor(exchange, locale, withFallback).find(call.string(0), locale) != null;
    }

    private static String environment(Exchange exchange) {
        return exchange.services().properties().environment();
    }

    /** Without arguments, the environment's name. With them, whether it matches one of these patterns. */
    private static Object environment(Exchange exchange, Call call) {
        if (!call.has(0)) {
            return environment(exchange);
        }
        return call.names(0).stream()
                .anyMatch(pattern -> Pcre.wildcards(pattern).test(environment(exchange), call.budget()));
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

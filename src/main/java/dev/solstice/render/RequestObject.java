package dev.solstice.render;

import dev.solstice.render.http.CookieJar;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Pcre;
import dev.solstice.value.format.Urls;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The request as {@code this.request}, {@code Request}, {@code Input} and {@code request()} give it. */
public record RequestObject(PageRun run) implements PhpObject {
    public static final Methods<PageRun> METHODS = new Methods<PageRun>()
            .with(
                    "input get(key?, default?)",
                    (run, call) -> Input.pick(run.input().fields(), call))
            .with("query(key?, default?)", (run, call) -> Input.pick(run.input().query(), call))
            .with("post(key?, default?)", (run, call) -> Input.pick(run.input().posted(), call))
            .with("file(key?, default?)", (run, call) -> Input.pick(run.input().files(), call))
            .with("allFiles()", (run, call) -> run.input().files())
            .with(
                    "old(key?, default?)",
                    (run, call) ->
                            Input.pick(Values.wrap(run.exchange().session().get(VisitorSession.OLD_INPUT, null)), call))
            .with(
                    "all(...keys)",
                    (run, call) -> call.has(0)
                            ? select(run, call.names(0))
                            : run.input().all())
            .with(
                    "only(...keys)",
                    (run, call) -> select(
                            run,
                            call.names(0).stream()
                                    .filter(key -> DotPath.has(run.input().all(), key))
                                    .toList()))
            .with("except(...keys)", RequestObject::except)
            .with(
                    "has exists(...keys)",
                    (run, call) -> call.names(0).stream()
                            .allMatch(key -> DotPath.has(run.input().all(), key)))
            .with(
                    "hasAny(...keys)",
                    (run, call) -> call.names(0).stream()
                            .anyMatch(key -> DotPath.has(run.input().all(), key)))
            .with(
                    "missing(...keys)",
                    (run, call) -> !call.names(0).stream()
                            .allMatch(key -> DotPath.has(run.input().all(), key)))
            .with(
                    "filled(...keys)",
                    (run, call) -> call.names(0).stream().noneMatch(key -> Values.isBlank(field(run, key))))
            .with("hasFile(key)", (run, call) -> DotPath.has(run.input().files(), call.string(0)))
            .with(
                    "boolean(key?, default?)",
                    (run, call) -> Objects.equals(
                            Formats.truth(Values.toText(Input.pick(run.input().fields(), call))), true))
            .with(
                    "integer(key, default?)",
                    (run, call) -> Values.toLong(Input.pick(run.input().fields(), call)))
            .with(
                    "validate(rules, messages?, attributes?)",
                    (run, call) -> run.exchange()
                            .translator()
                            .validator(run.input().all(), call, 0)
                            .validated())
            .with("method getMethod()", (run, call) -> run.visit().method())
            .with("isMethod(method)", (run, call) -> run.visit().method().equalsIgnoreCase(call.string(0)))
            .with("ajax isXmlHttpRequest()", (run, call) -> run.input().isAjax())
            .with("pjax()", (run, call) -> Values.isTrue(run.visit().header("X-PJAX")))
            .with(
                    "wantsJson()",
                    (run, call) -> run.visit().header("Accept").split(",", 2)[0].contains("json"))
            .with(
                    "header(key?, default?)",
                    (run, call) -> call.has(0) ? header(run, call.string(0), call.get(1)) : headers(run))
            .with("hasHeader(key)", (run, call) -> header(run, call.string(0), null) != null)
            .with("cookie(key?, default?)", (run, call) -> cookie(run.visit().cookies(), call))
            .with("hasCookie(key)", (run, call) -> run.visit().cookies().get(call.string(0)) != null)
            .with("userAgent()", (run, call) -> header(run, "User-Agent", null))
            .with("server(key?, default?)", (run, call) -> Input.pick(server(run), call))
            .with("ip getClientIp()", (run, call) -> run.visit().address())
            .with("path()", (run, call) -> path(run))
            .with("decodedPath()", (run, call) -> Urls.decode(path(run)))
            .with("getPathInfo()", (run, call) -> run.visit().path())
            .with("getRequestUri()", (run, call) -> target(run))
            .with(
                    "getQueryString()",
                    (run, call) -> run.visit().queryString().isEmpty()
                            ? null
                            : run.visit().queryString())
            .with("segments()", (run, call) -> segments(run))
            .with(
                    "segment(index, default?)",
                    (run, call) -> DotPath.get(segments(run), Long.toString(call.integer(0, 0) - 1L), call.get(1)))
            .with(
                    "is(...patterns)",
                    (run, call) -> call.names(0).stream()
                            .anyMatch(pattern -> Pcre.wildcards(pattern).test(Urls.decode(path(run)), call.budget())))
            .with("root()", (run, call) -> run.visit().baseUrl())
            .with("url()", (run, call) -> run.links().currentWith(PhpArray.EMPTY, call.budget()))
            .with("fullUrl getUri()", (run, call) -> run.links().full(call.budget()))
            .with(
                    "fullUrlWithQuery(query)",
                    (run, call) -> run.links().currentWith(run.input().query().withAll(call.array(0)), call.budget()))
            .with("secure isSecure()", (run, call) -> scheme(run).equals("https"))
            .with("getScheme()", (run, call) -> scheme(run))
            .with("getHost()", (run, call) -> authority(run).replaceFirst(":\\d+$", ""))
            .with("getHttpHost()", (run, call) -> authority(run))
            .with("getSchemeAndHttpHost()", (run, call) -> scheme(run) + "://" + authority(run))
            .with(
                    "session()",
                    (run, call) -> VisitorSession.METHODS.object(
                            "Session", run.exchange().session()));

    /** These would let a template take over the session of whoever visits it, an administrator included. */
    private static final Set<String> SECRET_HEADERS = Set.of("cookie", "authorization", "proxy-authorization");

    /** The part of PHP's {@code $_SERVER} that describes the request. */
    public static PhpArray server(PageRun run) {
        PhpArray.Builder server = PhpArray.builder()
                .put("REQUEST_METHOD", run.visit().method())
                .put("REQUEST_URI", target(run))
                .put("QUERY_STRING", run.visit().queryString())
                .put("REQUEST_SCHEME", scheme(run))
                .put("HTTPS", scheme(run).equals("https") ? "on" : null)
                .put("HTTP_HOST", authority(run))
                .put("SERVER_NAME", authority(run).replaceFirst(":\\d+$", ""))
                .put("REMOTE_ADDR", run.visit().address());
        List.of("Accept", "Accept-Language", "Referer", "User-Agent", "X-Requested-With")
                .forEach(name -> server.put("HTTP_" + Texts.upper(name).replace('-', '_'), header(run, name, null)));
        return server.build().filter(entry -> entry.value() != null);
    }

    /** One cookie's value, with a default; or all of them, if the call names none. */
    public static @Nullable Object cookie(CookieJar cookies, Call call) {
        if (!call.has(0)) {
            return cookies.all();
        }
        String value = cookies.get(call.string(0));
        return value == null ? call.get(1) : value;
    }

    /** The fields at these paths, nested as they were. One that is missing is null. */
    private static PhpArray select(PageRun run, List<String> paths) {
        PhpArray selected = PhpArray.EMPTY;
        for (String path : paths) {
            selected = DotPath.with(selected, path, field(run, path));
        }
        return selected;
    }

    private static PhpArray except(PageRun run, Call call) {
        PhpArray rest = run.input().all();
        for (String path : call.names(0)) {
            rest = DotPath.without(rest, path);
        }
        return rest;
    }

    /** As in Symfony, each header has a list of values under its name in lower case. */
    private static PhpArray headers(PageRun run) {
        PhpArray.Builder headers = PhpArray.builder();
        run.visit().headerNames().stream()
                .map(Texts::lower)
                .filter(name -> !SECRET_HEADERS.contains(name))
                .forEach(name -> headers.put(name, PhpArray.list(run.visit().header(name))));
        return headers.build();
    }

    private static @Nullable Object field(PageRun run, String path) {
        return DotPath.get(run.input().all(), path, null);
    }

    private static @Nullable Object header(PageRun run, String written, @Nullable Object fallback) {
        String name = Texts.lower(written).replace('_', '-');
        String value = SECRET_HEADERS.contains(name) ? "" : run.visit().header(name);
        return value.isEmpty() ? fallback : value;
    }

    private static String path(PageRun run) {
        String path = Texts.trim(run.visit().path(), "/", true, true);
        return path.isEmpty() ? "/" : path;
    }

    private static String target(PageRun run) {
        return run.links().prefix()
                + run.visit().path()
                + (run.visit().queryString().isEmpty() ? "" : "?" + run.visit().queryString());
    }

    private static PhpArray segments(PageRun run) {
        return PhpArray.listOf(Arrays.stream(Urls.decode(path(run)).split("/"))
                .filter(segment -> !segment.isEmpty())
                .toList());
    }

    private static String scheme(PageRun run) {
        return run.visit().baseUrl().split(":", 2)[0];
    }

    private static String authority(PageRun run) {
        return run.visit().baseUrl().split("/", 4)[2];
    }

    @Override
    public String className() {
        return "Request";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(run, name);
    }

    /** A field, unless a method has its name: a visitor must not choose what {@code this.request.method} is. */
    @Override
    public @Nullable Object property(String name) {
        return method(name) == null && method("get" + name) == null ? field(run, name) : null;
    }
}

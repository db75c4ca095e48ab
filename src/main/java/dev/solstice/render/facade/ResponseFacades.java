package dev.solstice.render.facade;

import dev.solstice.render.Exchange;
import dev.solstice.render.PageRun;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.ResponseObject;
import dev.solstice.render.markup.LinkFunctions;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Urls;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How code answers: addresses, redirects and responses. */
final class ResponseFacades {
    private static final Methods<PageRun> URL = new Methods<PageRun>()
            .with("to", (run, call) -> LinkFunctions.to(call))
            .with("secure", (run, call) -> LinkFunctions.secureIf(true, LinkFunctions.to(call)))
            .with("asset", (run, call) -> run.links().asset(call.string(0)))
            .with("current", (run, call) -> run.links().currentWith(PhpArray.EMPTY, call.budget()))
            .with("full", (run, call) -> run.links().full(call.budget()))
            .with("previous", (run, call) -> run.links().previous(call.string(0)));

    private static final Methods<PageRun> REDIRECT = new Methods<PageRun>()
            .with("to intended", (run, call) -> redirect(run, run.links().to(call.string(0)), call, 1))
            .with(
                    "secure",
                    (run, call) -> redirect(
                            run, LinkFunctions.secureIf(true, run.links().to(call.string(0))), call, 1))
            .with("away", (run, call) -> redirect(run, Urls.encode(call.string(0), "%:/?#[]@!$&'()*+,;="), call, 1))
            .with("back", (run, call) -> redirect(run, run.links().previous(""), call, 0))
            .with("refresh", (run, call) -> redirect(run, run.links().current(), call, 0));

    private static final Methods<PageRun> RESPONSE = new Methods<PageRun>()
            .with(
                    "make",
                    (run, call) -> call.get(0) instanceof PhpArray || call.get(0) instanceof PhpObject
                            ? json(run, call)
                            : run.exchange()
                                    .response(Reply.html(call.integer(1, 200), call.string(0))
                                            .withAll(call.arrayOrEmpty(2))))
            .with("json", ResponseFacades::json)
            .with("noContent", (run, call) -> run.exchange().response(Reply.html(call.integer(0, 204), "")));

    private ResponseFacades() {}

    static void addTo(Library library) {
        PhpClass url = PhpClass.facade("Url", URL, PageRun::of);
        PhpClass redirect = PhpClass.facade("Redirect", REDIRECT, PageRun::of);
        PhpClass response = PhpClass.facade("Response", RESPONSE, PageRun::of).instances(ResponseObject.METHODS);
        response.constructor("content?, status?, headers?", call -> response.call("make", call));
        List.of(url, redirect, response).forEach(library::add);

        Builtins functions = library.functions();
        functions.add(
                "url(path?, parameters?)",
                call -> call.has(0) ? url.call("to", call) : URL.object("Url", PageRun.of(call)));
        functions.add("secure_url(path, parameters?)", call -> url.call("secure", call));
        functions.add("asset(path)", call -> url.call("asset", call));
        functions.add(
                "redirect(to?, status?, headers?)",
                call -> call.has(0) ? redirect.call("to", call) : REDIRECT.object("Redirect", PageRun.of(call)));
        functions.add("back(status?, headers?)", call -> redirect.call("back", call));
        functions.add(
                "response(content?, status?, headers?)",
                call -> call.count() > 0 ? response.call("make", call) : RESPONSE.object("Response", PageRun.of(call)));

        functions.add("header(header, replace?, response_code?)", ResponseFacades::header);
        functions.add("http_response_code(response_code)", call -> {
            PageRun.of(call).exchange().setStatus(call.integer(0, 200));
            return true;
        });
    }

    /** PHP's own way: a whole header line, or a status line. */
    private static @Nullable Object header(Call call) {
        Exchange exchange = PageRun.of(call).exchange();
        String[] nameAndValue = call.string(0).split(call.string(0).startsWith("HTTP/") ? " " : ":", 2);
        String value = nameAndValue[nameAndValue.length - 1].strip();
        if (nameAndValue[0].startsWith("HTTP/")) {
            exchange.setStatus((int) Values.toLong(value));
            return null;
        }
        exchange.setHeader(nameAndValue[0], value);
        if (call.has(2) || nameAndValue[0].equalsIgnoreCase("Location")) {
            exchange.setStatus(call.integer(2, 302));
        }
        return null;
    }

    private static ResponseObject redirect(PageRun run, String url, Call call, int statusAt) {
        return run.exchange()
                .response(Reply.redirect(call.integer(statusAt, 302), url).withAll(call.arrayOrEmpty(statusAt + 1)));
    }

    private static ResponseObject json(PageRun run, Call call) {
        String json = Json.encode(call.count() == 0 ? PhpArray.EMPTY : call.get(0), call.integer(3, 0), call.budget());
        return run.exchange()
                .response(Reply.json(call.integer(1, 200), call.budget().charge(json))
                        .withAll(call.arrayOrEmpty(2)));
    }
}

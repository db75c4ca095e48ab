package dev.solstice.render.facade;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.render.Exchange;
import dev.solstice.render.PageRun;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.ResponseObject;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Echo;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Urls;
import dev.solstice.value.library.Slugs;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** {@code Response}, and PHP's own functions for a response's headers and status. */
final class ResponseFacades {
    private static final String MAKE_PARAMETERS = "content?, status?, headers?";

    private static final Methods<Exchange> RESPONSE = new Methods<Exchange>()
            .with("make(" + MAKE_PARAMETERS + ")", ResponseFacades::make)
            .with("json(data?, status?, headers?, options?)", ResponseFacades::json)
            .with(
                    "noContent(status?, headers?)",
                    (exchange, call) -> exchange.response(
                            Reply.html(call.integer(0, 204), "").withAll(call.arrayOrEmpty(1))))
            .with(
                    "stream(callback, status?, headers?)",
                    (exchange, call) -> exchange.response(
                            Reply.html(call.integer(1, 200), printedBy(call)).withAll(call.arrayOrEmpty(2))))
            .with("streamDownload(callback, name?, headers?, disposition?)", ResponseFacades::streamDownload);

    private ResponseFacades() {}

    static void addTo(Library library) {
        PhpClass response = PhpClass.facade("Response", RESPONSE, ResponseFacades::exchangeOf)
                .instances(ResponseObject.METHODS);
        library.add(response.constructor(MAKE_PARAMETERS, call -> response.call("make", call)));

        Builtins functions = library.functions();
        functions.add(
                "response(" + MAKE_PARAMETERS + ")",
                call -> call.count() > 0 ? response.call("make", call) : RESPONSE.object("Response", exchangeOf(call)));
        functions.add("header(header, replace?, response_code?)", ResponseFacades::header);
        functions.add("http_response_code(response_code?)", call -> {
            long previous = exchangeOf(call).status();
            if (call.bool(0, false)) {
                exchangeOf(call).setStatus(call.integer(0, 200));
            }
            return previous;
        });
    }

    /** PHP's own way: a whole header line, or a status line. */
    private static @Nullable Object header(Call call) {
        Exchange exchange = exchangeOf(call);
        String[] nameAndValue = call.string(0).split(call.string(0).startsWith("HTTP/") ? " " : ":", 2);
        String value = nameAndValue[nameAndValue.length - 1].strip();
        if (nameAndValue[0].startsWith("HTTP/")) {
            exchange.setStatus((int) Values.toLong(value));
        } else {
            exchange.setHeader(nameAndValue[0], value, call.coercedBool(1, true));
        }
        if (call.bool(2, false)) {
            exchange.setStatus(call.integer(2, 200));
        } else if (nameAndValue[0].equalsIgnoreCase(HttpHeaders.LOCATION)
                && exchange.status() / 100 != 3
                && exchange.status() != 201) {
            exchange.setStatus(302);
        }
        return null;
    }

    private static ResponseObject make(Exchange exchange, Call call) {
        if (call.get(0) instanceof PhpArray || call.get(0) instanceof PhpObject) {
            return json(exchange, call);
        }
        return exchange.response(
                Reply.html(call.integer(1, 200), call.string(0)).withAll(call.arrayOrEmpty(2)));
    }

    private static ResponseObject json(Exchange exchange, Call call) {
        String json = Json.encode(call.count() == 0 ? PhpArray.EMPTY : call.get(0), call.integer(3, 0), call.budget());
        return exchange.response(
                Reply.json(call.integer(1, 200), call.budget().charge(json)).withAll(call.arrayOrEmpty(2)));
    }

    private static ResponseObject streamDownload(Exchange exchange, Call call) {
        String disposition = call.has(1) ? disposition(call) : null;
        Reply reply = Reply.html(200, printedBy(call)).withAll(call.arrayOrEmpty(2));
        return exchange.response(
                disposition == null ? reply : reply.with(HttpHeaders.CONTENT_DISPOSITION, disposition));
    }

    /** What the callback prints. It runs at once, inside the limits of the render, and not while the response is sent. */
    private static String printedBy(Call call) {
        Echo echo = call.execution().echo();
        String printed;
        echo.startBuffer();
        try {
            call.closure(0).invoke();
        } finally {
            printed = requireNonNullElse(echo.endBuffer(), "");
        }
        return call.budget().charge(printed);
    }

    /** As RFC 6266 has it: the name in ASCII, and then the real one if that differs. */
    private static String disposition(Call call) {
        String name = call.string(1);
        String type = call.string(3, "attachment");
        if (!type.equals("attachment") && !type.equals("inline")) {
            throw call.error("expects \"attachment\" or \"inline\" as the disposition");
        }
        if (name.contains("/") || name.contains("\\")) {
            throw call.error("expects a file name without / and \\");
        }
        String ascii = Slugs.ascii(name).replaceAll("[%/\\\\\\p{Cntrl}]", "");
        String parameter = ascii.matches("[\\w!#$&'*.^`|~-]++") ? ascii : '"' + ascii.replace("\"", "\\\"") + '"';
        return type + "; filename=" + parameter + (ascii.equals(name) ? "" : "; filename*=utf-8''" + Urls.encode(name));
    }

    private static Exchange exchangeOf(Call call) {
        return PageRun.of(call).exchange();
    }
}

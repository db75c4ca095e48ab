package dev.solstice.render.facade;

import dev.solstice.render.PageRun;
import dev.solstice.render.RequestObject;
import dev.solstice.render.http.Flash;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.render.markup.RequestFunctions;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Texts;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What code knows of the request and the visitor: input, the session and flash messages. */
final class RequestFacades {
    private static final Methods<Flash> FLASH = new Methods<Flash>()
            .with("check()", (flash, call) -> !flash.isEmpty())
            // Winter ignores this format too.
            .with("all(format?)", (flash, call) -> flash.takeFirstOfEach())
            .with("get(key, format?)", RequestFacades::formatted)
            .with("add(key, message)", (flash, call) -> add(flash, call.string(0), call.string(1)))
            .with("forget(key?)", (flash, call) -> {
                if (call.has(0)) {
                    flash.forget(call.string(0));
                } else {
                    flash.clear();
                }
                return null;
            })
            .with("purge()", (flash, call) -> {
                flash.clear();
                return null;
            });

    static {
        for (String type : List.of("success", "error", "warning", "info")) {
            FLASH.with(
                    type + "(message?)",
                    (flash, call) -> call.has(0)
                            ? add(flash, type, call.string(0))
                            : Values.wrap(flash.take().get(type)));
        }
    }

    private RequestFacades() {}

    static void addTo(Library library) {
        PhpClass request = PhpClass.facade("Request", RequestObject.METHODS, PageRun::of);
        PhpClass session = PhpClass.facade(
                "Session",
                VisitorSession.METHODS,
                call -> PageRun.of(call).exchange().session());
        library.add(request);
        library.add(session);
        library.add(PhpClass.facade("Input", RequestObject.METHODS, PageRun::of));
        library.add(PhpClass.facade(
                "Flash", FLASH, call -> PageRun.of(call).exchange().flash()));
        library.add(new PhpClass("UploadedFile").instances(UploadedFile.METHODS));

        Builtins functions = library.functions();
        RequestFunctions.addShared(functions);
        functions.add("request(key?, default?)", call -> {
            if (call.get(0) instanceof PhpArray) {
                return request.call("only", call);
            }
            return call.has(0) ? Input.pick(PageRun.of(call).input().all(), call) : new RequestObject(PageRun.of(call));
        });
        functions.add("old(key?, default?)", call -> request.call("old", call));
        functions.add("csrf_token()", call -> VisitorSession.NO_SECRET);
        functions.add(
                "session(key?, default?)",
                call -> call.has(0)
                        ? session.call(call.get(0) instanceof PhpArray ? "put" : "get", call)
                        : VisitorSession.METHODS.object(
                                "Session", PageRun.of(call).exchange().session()));

        Builtins superglobals = library.superglobals();
        superglobals.add("_GET()", call -> PageRun.of(call).input().query());
        superglobals.add("_POST()", call -> PageRun.of(call).input().posted());
        superglobals.add("_REQUEST()", call -> PageRun.of(call).input().fields());
        superglobals.add("_SERVER()", call -> RequestObject.server(PageRun.of(call)));
    }

    private static @Nullable Object add(Flash flash, String type, String message) {
        flash.add(type, message);
        return null;
    }

    private static PhpArray formatted(Flash flash, Call call) {
        String format = call.string(1, ":message").replace(":key", call.string(0));
        return Values.wrap(flash.take().get(call.get(0)))
                .map(message -> Texts.replace(format, ":message", Values.toText(message.value()), call.budget()));
    }
}

package dev.solstice.render.facade;

import static java.util.Objects.requireNonNull;

import dev.solstice.render.PageRun;
import dev.solstice.render.RequestObject;
import dev.solstice.render.http.Flash;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.render.markup.RequestFunctions;
import dev.solstice.script.runtime.Library;
import dev.solstice.validation.MessageBag;
import dev.solstice.validation.ValidationException;
import dev.solstice.validation.Validator;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What code knows of the request and the visitor: input, the session, flash messages and validation. */
final class RequestFacades {
    private static final Methods<Flash> FLASH = new Methods<Flash>()
            .with("check", (flash, call) -> !flash.isEmpty())
            .with("all", (flash, call) -> flash.takeFirstOfEach())
            .with("get", (flash, call) -> Values.wrap(flash.take().get(call.get(0))))
            .with("add", (flash, call) -> add(flash, call.string(0), call.string(1)))
            .with("forget purge", (flash, call) -> {
                flash.clear();
                return null;
            });

    static {
        for (String type : List.of("success", "error", "warning", "info")) {
            FLASH.with(
                    type,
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
        functions.add(
                "request(key?, default?)",
                call -> call.has(0)
                        ? Input.pick(PageRun.of(call).input().all(), call)
                        : new RequestObject(PageRun.of(call)));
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
        addValidation(library);
        addPagination(library);
    }

    private static void addValidation(Library library) {
        Function<Call, Validator> make =
                call -> PageRun.of(call).exchange().translator().validator(call.arrayOrEmpty(0), call, 1);
        library.functions().add("validator(data, rules, messages?, attributes?)", make::apply);
        library.add(new PhpClass("Validator")
                .method("make(data, rules, messages?, attributes?)", make::apply)
                .method(
                        "validate(data, rules, messages?, attributes?)",
                        call -> make.apply(call).validated())
                .instances(Validator.METHODS));
        library.add(new PhpClass("Rule")
                .method("in(values)", call -> "in:" + String.join(",", call.names(0)))
                .method("notIn(values)", call -> "not_in:" + String.join(",", call.names(0)))
                .method(
                        "requiredIf(condition)",
                        call -> Values.isTrue(call.get(0) instanceof PhpClosure test ? test.invoke() : call.get(0))
                                ? "required"
                                : ""));
        library.add(new PhpClass("MessageBag")
                .constructor("messages?", call -> MessageBag.of(call.get(0)))
                .instances(MessageBag.METHODS));
        library.add(new PhpClass("ValidationException")
                .constructor("validation", call -> new ValidationException(MessageBag.of(call.get(0))))
                .method("withMessages(messages)", call -> new ValidationException(MessageBag.of(call.get(0))))
                .instances(ValidationException.METHODS));
    }

    private static void addPagination(Library library) {
        for (String name : List.of("Paginator", "LengthAwarePaginator")) {
            library.add(new PhpClass(name)
                    .method("resolveCurrentPage(pageName?)", call -> currentPage(call, call.string(0, "page")))
                    .method(
                            "resolveCurrentPath()",
                            call -> PageRun.of(call).links().currentWith(PhpArray.EMPTY, call.budget())));
        }
        requireNonNull(library.findClass("LengthAwarePaginator"))
                .constructor(
                        "items, total, perPage, currentPage?, options?",
                        call -> new Paginator(
                                Values.wrap(call.get(0)),
                                call.integer(1, 0),
                                call.integer(2, 15),
                                call.bool(3, false)
                                        ? Values.toLong(call.get(3))
                                        : currentPage(
                                                call, Values.toText(DotPath.get(call.get(4), "pageName", "page"))),
                                call.arrayOrEmpty(4)))
                .instances(Paginator.METHODS);
    }

    private static long currentPage(Call call, String name) {
        return Numbers.numeric(PageRun.of(call).input().fields().get(name)) instanceof Long page
                        && page >= 1
                        && page <= Integer.MAX_VALUE
                ? page
                : 1;
    }

    private static @Nullable Object add(Flash flash, String type, String message) {
        flash.add(type, message);
        return null;
    }
}

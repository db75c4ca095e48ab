package dev.solstice.render.markup;

import dev.solstice.render.Links;
import dev.solstice.render.PageRun;
import dev.solstice.render.http.Halt;
import dev.solstice.render.http.HttpException;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.Reply;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.date.DateLibrary;
import dev.solstice.value.date.PhpDate;

/** The functions that read the request, and October's that end it. */
public final class RequestFunctions {
    private RequestFunctions() {}

    /** Those that markup and code sections have alike. */
    public static void addShared(Builtins functions) {
        functions.add(
                "input(name?, default?)",
                call -> Input.pick(PageRun.of(call).input().all(), call));
        functions.add(
                "get(name?, default?)",
                call -> Input.pick(PageRun.of(call).input().query(), call));
        functions.add(
                "post(name?, default?)",
                call -> PageRun.of(call).visit().method().equals("GET")
                        ? call.get(1)
                        : Input.pick(PageRun.of(call).input().posted(), call));
        functions.add("abort(code, message?, headers?)", call -> {
            throw HttpException.of(call, 0);
        });
    }

    static void addTo(Builtins functions) {
        addShared(functions);
        functions.add("redirect(to, parameters?, status?)", RequestFunctions::redirect);
        functions.add("collect(value?)", PhpCollection::of);
        functions.add("carbon(time?, tz?)", call -> DateLibrary.create(call, PhpDate.Kind.CARBON));
    }

    /** To a page by its name, or to an address. */
    private static Object redirect(Call call) {
        Links links = PageRun.of(call).links();
        PhpArray parameters = call.get(1) instanceof PhpArray given ? given : PhpArray.EMPTY;
        String page = call.string(0).startsWith("/") ? null : links.page(call.string(0), parameters, true);
        throw new Halt(Reply.redirect(
                call.integer(call.get(1) instanceof Number ? 1 : 2, 302),
                page != null ? page : links.to(call.string(0))));
    }
}

package dev.solstice.render.facade;

import dev.solstice.render.PageRun;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.ResponseObject;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.render.markup.LinkFunctions;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import org.jspecify.annotations.Nullable;

/** {@code Url} and {@code Redirect}, and the functions that stand for them. */
final class UrlFacades {
    private static final String INTENDED_URL = "url.intended";

    private static final Methods<PageRun> URL = new Methods<PageRun>()
            .with("to(path, extra?, secure?)", (run, call) -> LinkFunctions.to(call, call.get(2)))
            .with("secure(path, parameters?)", (run, call) -> LinkFunctions.to(call, true))
            .with("asset(path, secure?)", (run, call) -> run.links().asset(call.string(0), call.get(1)))
            .with("secureAsset(path)", (run, call) -> run.links().asset(call.string(0), true))
            .with("current()", (run, call) -> run.links().currentWith(PhpArray.EMPTY, call.budget()))
            .with("full()", (run, call) -> run.links().full(call.budget()))
            .with("previous(fallback?)", (run, call) -> run.links().previous(call.string(0)));

    private static final Methods<PageRun> REDIRECT = new Methods<PageRun>()
            .with("to(path, status?, headers?, secure?)", (run, call) -> to(run, call.string(0), call.get(3), call))
            .with("secure(path, status?, headers?)", (run, call) -> to(run, call.string(0), true, call))
            .with("guest(path, status?, headers?, secure?)", UrlFacades::guest)
            .with("intended(default?, status?, headers?, secure?)", UrlFacades::intended)
            .with(
                    "away(path, status?, headers?)",
                    (run, call) -> redirect(run, Urls.encode(call.string(0), "%:/?#[]@!$&'()*+,;="), call, 1))
            .with(
                    "back(status?, headers?, fallback?)",
                    (run, call) -> redirect(run, run.links().previous(call.string(2)), call, 0))
            .with(
                    "refresh(status?, headers?)",
                    (run, call) -> redirect(run, run.links().current(), call, 0));

    private UrlFacades() {}

    static void addTo(Library library) {
        PhpClass url = PhpClass.facade("Url", URL, PageRun::of);
        PhpClass redirect = PhpClass.facade("Redirect", REDIRECT, PageRun::of);
        library.add(url);
        library.add(redirect);

        Builtins functions = library.functions();
        functions.add(
                "url(path?, parameters?, secure?)",
                call -> call.has(0) ? url.call("to", call) : URL.object("Url", PageRun.of(call)));
        functions.add("secure_url(path, parameters?)", call -> url.call("secure", call));
        functions.add("asset(path, secure?)", call -> url.call("asset", call));
        functions.add("secure_asset(path)", call -> url.call("secureAsset", call));
        functions.add(
                "redirect(to?, status?, headers?, secure?)",
                call -> call.has(0) ? redirect.call("to", call) : REDIRECT.object("Redirect", PageRun.of(call)));
        functions.add("back(status?, headers?, fallback?)", call -> redirect.call("back", call));
    }

    /** Remembers where the visitor wanted to go, for {@code intended}. A form's page is the one that it was sent from. */
    private static ResponseObject guest(PageRun run, Call call) {
        boolean askedForPage =
                run.visit().method().equals("GET") && !run.input().isAjax();
        String wanted =
                askedForPage ? run.links().full(call.budget()) : run.links().previous("");
        if ((wanted + "/").startsWith(run.visit().baseUrl() + "/")) {
            run.exchange().session().put(INTENDED_URL, wanted, call.budget());
        }
        return to(run, call.string(0), call.get(3), call);
    }

    private static ResponseObject intended(PageRun run, Call call) {
        VisitorSession session = run.exchange().session();
        String wanted = Values.toText(session.get(INTENDED_URL, call.string(0)));
        session.forget(INTENDED_URL);
        return to(run, wanted, call.get(3), call);
    }

    private static ResponseObject to(PageRun run, String path, @Nullable Object secure, Call call) {
        return redirect(run, run.links().to(path, secure), call, 1);
    }

    /** The headers are the argument after the status. */
    private static ResponseObject redirect(PageRun run, String url, Call call, int statusAt) {
        return run.exchange()
                .response(Reply.redirect(call.integer(statusAt, 302), url).withAll(call.arrayOrEmpty(statusAt + 1)));
    }
}

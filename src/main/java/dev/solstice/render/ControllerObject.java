package dev.solstice.render;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.render.http.CookieJar;
import dev.solstice.render.http.CookieObject;
import dev.solstice.render.http.Outcome;
import dev.solstice.render.http.ResponseObject;
import dev.solstice.script.runtime.Location;
import dev.solstice.template.Settings;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import org.jspecify.annotations.Nullable;

/** {@code this.controller}. A code section has its methods on {@code $this} too. */
public record ControllerObject(PageRun run) implements PhpObject {
    public static final Methods<PageRun> METHODS = new Methods<PageRun>()
            .with(
                    "param(name, default?)",
                    (run, call) -> run.parameters().get(call.get(0)) instanceof String value ? value : call.get(1))
            .with(
                    "pageUrl(name, parameters?, routePersistence?)",
                    (run, call) -> run.links().page(call, call.string(0), 1))
            .with(
                    "currentPageUrl(parameters?, routePersistence?)",
                    (run, call) -> run.links().page(call, "", 0))
            .with("themeUrl(url?)", (run, call) -> run.links().themeOrCombined(call.get(0)))
            .with("combineAssets(assets, localPath?)", (run, call) -> {
                if (call.bool(1, false)) {
                    throw call.unsupported("a local path. Give the paths from the theme's folder");
                }
                return run.links().themeOrCombined(call.array(0));
            })
            .with("getTheme()", (run, call) -> run.themeObject())
            .with("getPage()", (run, call) -> run.page())
            .with("getLayout()", (run, call) -> run.layout())
            .with("getRouter()", (run, call) -> ControllerObject.ROUTER.object("Router", run))
            .with("addCss(name, attributes?)", (run, call) -> inject(run, InjectedAssets.Kind.CSS, call))
            .with("addJs(name, attributes?)", (run, call) -> inject(run, InjectedAssets.Kind.JS, call))
            .with("addRss(name, attributes?)", (run, call) -> inject(run, InjectedAssets.Kind.RSS, call))
            .with(
                    "renderPartial(name, parameters?, throwException?)",
                    (run, call) -> run.partials().capture(call, true))
            .with("renderContent(name, parameters?, throwException?)", ControllerObject::content)
            .with(
                    "renderComponent(name, parameters?)",
                    (run, call) -> run.partials().component(call.string(0), call.arrayOrEmpty(1)))
            .with(
                    "findComponentByName(name)",
                    (run, call) -> run.components().find(call.string(0)).orElse(null))
            .with("addComponent(name, alias?, properties?, addToLayout?)", ControllerObject::addComponent)
            .with("getStatusCode()", (run, call) -> (long) run.exchange().status())
            .with("setStatusCode(code)", (run, call) -> {
                run.exchange().setStatus(call.integer(0, 200));
                return new ControllerObject(run);
            })
            .with("setResponseHeader(key, values, replace?)", (run, call) -> {
                run.exchange().setHeader(call.string(0), call.get(1), call.coercedBool(2, true));
                return new ControllerObject(run);
            })
            .with("setResponseCookie(cookie, value?, minutes?, " + CookieObject.OPTIONS + ")", (run, call) -> {
                CookieJar cookies = run.visit().cookies();
                cookies.queue(CookieObject.of(call, cookies));
                return new ControllerObject(run);
            })
            .with("pageCycle()", (run, call) -> returned(run, run.cycle().start()))
            .with("run(url?)", ControllerObject::runOther);

    public static final Methods<PageRun> ROUTER = new Methods<PageRun>()
            .with("getParameters()", (run, call) -> run.parameters())
            .with(
                    "getParameter(name, default?)",
                    (run, call) -> Values.isTrue(run.parameters().get(call.get(0)))
                            ? run.parameters().get(call.get(0))
                            : call.get(1))
            .with("getUrl()", (run, call) -> Urls.decode(run.visit().path()));

    /** An outcome as the value that PHP would have returned for it. */
    static @Nullable Object returned(PageRun run, Outcome outcome) {
        if (outcome instanceof Outcome.Respond respond) {
            return run.exchange().response(respond.reply());
        }
        return outcome instanceof Outcome.Data data
                ? data.values()
                : outcome instanceof Outcome.Text text ? text.text() : null;
    }

    private static @Nullable Object inject(PageRun run, InjectedAssets.Kind kind, Call call) {
        PhpArray attributes =
                Values.isText(call.get(1)) ? PhpArray.EMPTY.with("build", call.get(1)) : call.arrayOrEmpty(1);
        run.assets().add(kind, call.budget().charge(run.links().injected(call.get(0))), attributes);
        return null;
    }

    private static Object content(PageRun run, Call call) {
        String html = run.partials().content(call.string(0), call.arrayOrEmpty(1));
        if (html == null && call.coercedBool(2, true)) {
            throw new PhpError(run.theme().describeMissing(TemplateKind.CONTENT, call.string(0)));
        }
        return html == null ? (Object) false : html;
    }

    private static @Nullable Object addComponent(PageRun run, Call call) {
        TemplateObject owner = call.bool(3, false) ? requireNonNullElse(run.layout(), run.page()) : run.page();
        Settings.Component declared =
                new Settings.Component((call.string(0) + " " + call.string(1)).strip(), call.arrayOrEmpty(2), 1);
        return run.components().add(declared, new Location(owner.template().path(), 1), owner.components());
    }

    private static ResponseObject runOther(PageRun run, Call call) {
        call.budget().enter();
        try {
            return run.exchange().response(run.exchange().run(call.string(0, "/")));
        } finally {
            call.budget().leave();
        }
    }

    @Override
    public String className() {
        return "Controller";
    }

    @Override
    public @Nullable Object property(String name) {
        return name.equals("vars") ? run.variables() : null;
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        if (name.equals("vars")) {
            run.setVariables(Values.wrap(value));
        } else {
            PhpObject.super.setProperty(name, value);
        }
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(run, name);
    }
}

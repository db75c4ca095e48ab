package dev.solstice.render;

import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpObject;
import org.jspecify.annotations.Nullable;

/** {@code this.controller}. */
record ControllerObject(PageRun run) implements PhpObject {
    private static final Methods<PageRun> METHODS = new Methods<PageRun>()
            .with("pageUrl", (run, call) -> LinkFunctions.page(call, call.string(0), 1))
            .with("currentPageUrl", (run, call) -> LinkFunctions.page(call, "", 0))
            .with("themeUrl", (run, call) -> LinkFunctions.theme(call))
            .with("getTheme", (run, call) -> new ThemeObject(run.theme(), run.links()))
            .with(
                    "param",
                    (run, call) -> run.parameters().get(call.get(0)) instanceof String value ? value : call.get(1));

    @Override
    public String className() {
        return "Controller";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(run, name);
    }
}

package dev.solstice.render.markup;

import dev.solstice.render.PageRun;
import dev.solstice.value.Builtins;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Json;
import java.util.stream.Collectors;

/** {@code dump()}, which shows values in debug mode and prints nothing otherwise. */
final class DumpFunction {
    private static final int READABLE = Json.PRETTY_PRINT | Json.UNESCAPED_SLASHES | Json.UNESCAPED_UNICODE;

    private DumpFunction() {}

    static void addTo(Builtins functions) {
        functions.add("dump(...values)", Safety.HTML, call -> {
            PageRun run = PageRun.of(call);
            if (!run.exchange().services().properties().debug()) {
                return "";
            }
            PhpArray values = call.count() == 0 ? PhpArray.list(run.rendering().visibleVariables()) : call.rest(0);
            return values.values().stream()
                    .map(value -> "<pre>"
                            + Html.escape(call.budget().charge(Json.encode(value, READABLE, call.budget()))) + "</pre>")
                    .collect(Collectors.joining());
        });
    }
}

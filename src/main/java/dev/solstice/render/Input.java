package dev.solstice.render;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Urls;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the visitor sent. A name may be a path, written {@code filter.min} or {@code filter[min]}. */
final class Input {
    private static final Set<String> WRITING_METHODS = Set.of("POST", "PUT", "PATCH", "DELETE");

    private final Visit visit;
    private @Nullable PhpArray query;

    Input(Visit visit) {
        this.visit = visit;
    }

    static void addFunctions(Builtins functions) {
        functions.add(
                "input(name?, default?)", call -> pick(PageRun.of(call).input().all(), call));
        functions.add(
                "get(name?, default?)", call -> pick(PageRun.of(call).input().query(), call));
        functions.add(
                "post(name?, default?)",
                call -> WRITING_METHODS.contains(PageRun.of(call).visit().method())
                        ? pick(PageRun.of(call).visit().body(), call)
                        : call.get(1));
    }

    private static @Nullable Object pick(PhpArray fields, Call call) {
        return call.has(0) ? DotPath.get(fields, DotPath.ofField(call.string(0)), call.get(1)) : fields;
    }

    PhpArray query() {
        query = query == null ? Urls.parseQuery(visit.queryString()) : query;
        return query;
    }

    /** The body's fields, and those of the query that the body does not have. */
    PhpArray all() {
        return visit.body().isEmpty() ? query() : (PhpArray) Arithmetic.add(visit.body(), query());
    }
}

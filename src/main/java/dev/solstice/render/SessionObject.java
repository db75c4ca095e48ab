package dev.solstice.render;

import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import org.jspecify.annotations.Nullable;

/** {@code this.session}. */
record SessionObject(Visit visit) implements PhpObject {
    private static final Methods<Visit> METHODS = new Methods<Visit>()
            .with("all", (visit, call) -> visit.session())
            .with("get", (visit, call) -> DotPath.get(visit.session(), call.string(0), call.get(1)))
            .with(
                    "has",
                    (visit, call) ->
                            call.strings(0).stream().allMatch(key -> DotPath.get(visit.session(), key, null) != null))
            .with(
                    "exists",
                    (visit, call) -> call.strings(0).stream().allMatch(key -> DotPath.has(visit.session(), key)))
            .with("put", SessionObject::put)
            .with("forget", SessionObject::forget)
            .with("pull", (visit, call) -> {
                Object value = DotPath.get(visit.session(), call.string(0), call.get(1));
                forget(visit, call);
                return value;
            });

    private static @Nullable Object put(Visit visit, Call call) {
        PhpArray pairs = call.get(0) instanceof PhpArray many ? many : PhpArray.EMPTY.with(call.string(0), call.get(1));
        for (PhpArray.Entry pair : pairs) {
            visit.saveSession(DotPath.with(visit.session(), pair.key().toString(), plain(pair.value())));
        }
        return null;
    }

    private static @Nullable Object forget(Visit visit, Call call) {
        for (String key : call.strings(0)) {
            if (DotPath.has(visit.session(), key)) {
                visit.saveSession(DotPath.without(visit.session(), key));
            }
        }
        return null;
    }

    /** Objects and closures belong to the render that made them, so only their data is kept. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof PhpObject object) {
            return plain(object.export());
        }
        if (value instanceof PhpArray array) {
            return array.map(entry -> plain(entry.value()));
        }
        return value instanceof PhpClosure ? null : value;
    }

    @Override
    public String className() {
        return "Session";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(visit, name);
    }
}

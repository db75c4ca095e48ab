package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Routine;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code name(arguments)}. */
public record FunctionCall(String name, CallArguments arguments, Location location) implements Expression {
    /** The functions that need the caller's variables or the library itself. */
    public static final Set<String> INTRINSICS =
            Set.of("compact", "extract", "function_exists", "class_exists", "is_callable");

    @Override
    public @Nullable Object evaluate(Scope scope) {
        Builtin builtin = scope.library().findFunction(name);
        if (builtin != null) {
            return arguments.pass(builtin, scope, location);
        }
        String key = Texts.lower(name);
        Routine declared = scope.instance().program().functions().get(key);
        if (declared != null) {
            return arguments.pass(declared, scope.instance(), inner -> {}, scope);
        }
        if (!INTRINSICS.contains(key)) {
            throw location.unsupported(scope.library().describeUnknownFunction(name));
        }
        return arguments.pass(Builtin.method(name, call -> intrinsic(key, call, scope)), scope, location);
    }

    private static Object intrinsic(String function, Call call, Scope scope) {
        return switch (function) {
            case "compact" ->
                ArrayOps.flip(PhpArray.listOf(call.names(0)))
                        .map(entry -> new Local(entry.key().toString()).evaluate(scope));
            case "extract" -> {
                scope.budget()
                        .charge(call.array(0))
                        .forEach(entry -> scope.slot(entry.key().toString()).set(entry.value()));
                yield (long) call.array(0).size();
            }
            case "class_exists" -> scope.library().findClass(call.string(0)) != null;
            case "function_exists" -> exists(call.string(0), scope);
            default ->
                call.get(0) instanceof PhpClosure
                        || (call.get(0) instanceof String text && exists(text, scope))
                        || (call.get(0) instanceof PhpArray pair
                                && pair.first() instanceof PhpObject object
                                && object.method(Values.toText(pair.last())) != null);
        };
    }

    private static boolean exists(String function, Scope scope) {
        String key = Texts.lower(function);
        return scope.library().findFunction(key) != null
                || INTRINSICS.contains(key)
                || scope.instance().program().functions().containsKey(key);
    }
}

package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Routine;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Cell;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code name(arguments)}. */
public record FunctionCall(String name, CallArguments arguments, Location location) implements Expression {
    /** The functions that need the caller's variables or the library itself. */
    public static final Set<String> INTRINSICS =
            Set.of("compact", "extract", "function_exists", "class_exists", "is_callable");

    @Override
    public @Nullable Object evaluate(Scope scope) {
        Long length = lengthOfGrowingText(scope);
        if (length != null) {
            return length;
        }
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

    /** The result if this call measures a variable that is being appended to. Passing it would join its whole text. */
    private @Nullable Long lengthOfGrowingText(Scope scope) {
        boolean inBytes = name.equals("strlen");
        if (!inBytes && !name.equals("mb_strlen")) {
            return null;
        }
        Cell cell = arguments.onlyValue() instanceof Local variable ? variable.findCell(scope) : null;
        if (cell == null) {
            return null;
        }
        return inBytes ? cell.growingByteCount() : cell.growingCharacterCount();
    }

    private static Object intrinsic(String function, Call call, Scope scope) {
        return switch (function) {
            case "compact" ->
                ArrayOps.flip(PhpArray.listOf(call.names(0)))
                        .map(entry -> new Local(entry.key().toString()).evaluate(scope));
            case "extract" -> Extraction.extract(call, scope);
            case "class_exists" -> scope.library().findClass(call.string(0)) != null;
            case "function_exists" -> exists(call.string(0), scope);
            default -> isCallable(call, scope);
        };
    }

    private static boolean isCallable(Call call, Scope scope) {
        if (call.count() > 2) {
            throw call.unsupported("the argument \"callable_name\"");
        }
        boolean syntaxOnly = call.bool(1, false);
        if (call.get(0) instanceof String text) {
            return syntaxOnly || exists(text, scope);
        }
        if (call.get(0) instanceof PhpArray pair && pair.size() == 2 && pair.last() instanceof String method) {
            return pair.first() instanceof PhpObject object
                    ? syntaxOnly || object.method(method) != null
                    : syntaxOnly && pair.first() instanceof String;
        }
        return call.get(0) instanceof PhpClosure;
    }

    private static boolean exists(String function, Scope scope) {
        String key = Texts.lower(function);
        return scope.library().findFunction(key) != null
                || INTRINSICS.contains(key)
                || scope.instance().program().functions().containsKey(key);
    }
}

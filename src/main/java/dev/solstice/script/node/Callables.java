package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what PHP can call, such as {@code 'trim'} or {@code [$this, 'helper']}, into a closure. */
public final class Callables {
    private Callables() {}

    public static PhpClosure of(@Nullable Object callable, Scope scope, Location location) {
        if (callable instanceof PhpClosure closure) {
            return closure;
        }
        PhpArray parts =
                callable instanceof String name ? PhpArray.listOf(List.of(name.split("::", 2))) : Values.wrap(callable);
        if (!(parts.last() instanceof String name) || parts.size() > 2) {
            throw new PhpError("TypeError", Values.typeName(callable) + " cannot be called");
        }
        return values -> {
            CallArguments arguments = CallArguments.of(values);
            Constant holder = new Constant(parts.first());
            Expression call = parts.size() == 1
                    ? new FunctionCall(name, arguments, location)
                    : parts.first() instanceof PhpObject
                            ? new MethodCall(new Member(holder, new Constant(name), false), arguments, location)
                            : new ClassRef(holder, location).call(new Constant(name), arguments);
            scope.budget().step();
            return call.evaluate(scope);
        };
    }

    /** {@code callee(arguments)}, where the callee is a value. */
    public static Expression call(Expression callee, CallArguments arguments, Location location) {
        return scope -> {
            PhpClosure closure = of(callee.evaluate(scope), scope, location);
            return closure instanceof Lambda.Bound bound
                    ? arguments.pass(bound.routine(), bound.instance(), bound::capture, scope)
                    : closure.invoke(
                            arguments.evaluate(scope, index -> false).values().toArray());
        };
    }
}

package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Instance;
import dev.solstice.script.runtime.Library;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Routine;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Builtin;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code holder->name(arguments)}. */
public record MethodCall(Member method, CallArguments arguments, Location location) implements Expression {
    @Override
    public @Nullable Object evaluate(Scope scope) {
        Object target = method.holder().evaluate(scope);
        if (target == null && method.nullSafe()) {
            return null;
        }
        String name = method.name(scope);
        PhpObject object = Member.objectFor(target, Member.Use.CALL, name);
        if (object instanceof Instance instance) {
            Routine routine = instance.findMethod(name);
            if (routine != null) {
                return arguments.pass(routine, instance, inner -> {}, scope);
            }
        }
        Builtin.Body body = object.method(name);
        if (body == null) {
            PhpClass type = scope.library().findClass(object.className());
            throw location.unsupported(Library.describeUnknownMethod(
                    object.className(), name, type == null ? List.of() : type.instanceMethods()));
        }
        return arguments.pass(Builtin.method(name, body), object, scope, location);
    }
}

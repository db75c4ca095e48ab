package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Library;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Builtin;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** A class in the code, named outright or by a variable, and what can be done with it. */
public record ClassRef(Expression name, Location location) {
    public Expression construct(CallArguments arguments) {
        return scope -> {
            PhpClass type = resolve(scope);
            Builtin constructor = type.findConstructor();
            if (constructor == null) {
                throw location.unsupported(describeNoConstructor(type));
            }
            return arguments.pass(keepingArguments(constructor), scope, location);
        };
    }

    /** An object that cannot list its values, such as an exception, may have kept what its constructor was given. */
    private static Builtin keepingArguments(Builtin constructor) {
        return new Builtin(constructor.name(), constructor.signature(), constructor.safety(), call -> {
            Object object = constructor.body().call(call);
            if (!(object instanceof ValueHolder)) {
                call.budget().noteCallKeepsValues();
            }
            return object;
        });
    }

    public Expression call(Expression methodName, CallArguments arguments) {
        return scope -> {
            PhpClass type = resolve(scope);
            String wanted = Values.toText(methodName.evaluate(scope));
            Builtin method = type.findMethod(wanted);
            if (method == null) {
                throw location.unsupported(Library.describeUnknownMethod(type.name(), wanted, type.staticMethods()));
            }
            return arguments.pass(method, scope, location);
        };
    }

    public Expression constant(String constantName) {
        return scope -> {
            PhpClass type = resolve(scope);
            Object value = type.findConstant(constantName);
            if (value == null) {
                throw location.unsupported(describeNoConstant(type, constantName));
            }
            return value;
        };
    }

    /** As in PHP, nothing is an instance of a class that does not exist. */
    public boolean isClassOf(@Nullable Object value, Scope scope) {
        String wanted = Library.shortName(className(scope));
        return value instanceof PhpObject object
                ? object.isInstanceOf(wanted)
                : value instanceof PhpClosure && wanted.equalsIgnoreCase("Closure");
    }

    public static String describeNoConstructor(PhpClass type) {
        return "new " + type.name() + " is not supported";
    }

    public static String describeNoConstant(PhpClass type, String constantName) {
        return "the constant " + type.name() + "::" + constantName + " is not supported";
    }

    private String className(Scope scope) {
        Object value = name.evaluate(scope);
        return value instanceof PhpObject object ? object.className() : Values.toText(value);
    }

    private PhpClass resolve(Scope scope) {
        String wanted = className(scope);
        PhpClass type = scope.library().findClass(wanted);
        if (type == null) {
            throw location.unsupported(scope.library().describeUnknownClass(wanted));
        }
        return type;
    }
}

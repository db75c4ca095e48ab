package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Constants;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code constant(name)}, or {@code constant(name, object)} for a constant of that object's class. */
public record NamedConstant(Expr name, Expr object) implements Expr.Definable {
    @Override
    public Object evaluate(Frame frame) {
        return read(Values.toText(name.evaluate(frame)), object.evaluate(frame));
    }

    public static Object read(String name, @Nullable Object object) {
        if (name.equals("class") && object instanceof PhpObject instance) {
            return instance.className();
        }
        return Constants.get(fullName(name, object));
    }

    private static String fullName(String name, @Nullable Object object) {
        if (object == null) {
            return name;
        }
        if (!(object instanceof PhpObject instance)) {
            throw new PhpError("\"constant\" expects an object as argument 2, but got " + Values.typeName(object));
        }
        return (instance.isInstanceOf("DateTimeInterface") ? "DateTime" : instance.className()) + "::" + name;
    }

    @Override
    public boolean isDefined(Frame frame) {
        String constant = Values.toText(name.evaluate(frame));
        Object holder = object.evaluate(frame);
        return (constant.equals("class") && holder instanceof PhpObject)
                || Constants.exists(fullName(constant, holder));
    }

    @Override
    public boolean failsIfUndefined() {
        return true;
    }
}

package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.value.Builtin;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code a.b}, {@code a[b]} or {@code a.b(c)}: an array's entry, or a member that an object lists. Anything else is null.
 *
 * @param arguments evaluates to the array of arguments for a method
 */
public record Attribute(Expr target, Expr name, Expr arguments, Access access) implements Expr.Definable {
    public enum Access {
        /** An entry or property, or else a method or getter. */
        ANY,
        INDEX,
        METHOD
    }

    private static final List<String> METHOD_PREFIXES = List.of("", "get", "is", "has");

    @Override
    public @Nullable Object evaluate(Frame frame) {
        Object holder = target.evaluate(frame);
        Object key = name.evaluate(frame);
        if (holder instanceof PhpArray array) {
            return access == Access.METHOD ? null : array.get(key);
        }
        if (!(holder instanceof PhpObject object)) {
            return null;
        }
        String member = Values.toText(key);
        Object value = access == Access.METHOD ? null : object.property(member);
        if (value != null || hasProperty(object, member)) {
            return value;
        }
        Builtin.Body method = method(object, member);
        if (method == null) {
            return null;
        }
        return frame.execution()
                .call(
                        Builtin.method(member, method),
                        object,
                        Values.wrap(arguments.evaluate(frame)).values().toArray());
    }

    @Override
    public boolean isDefined(Frame frame) {
        Object holder = target.evaluate(frame);
        Object key = name.evaluate(frame);
        if (holder instanceof PhpObject object) {
            return hasProperty(object, Values.toText(key)) || method(object, Values.toText(key)) != null;
        }
        return holder instanceof PhpArray array && access != Access.METHOD && array.containsKey(key);
    }

    private boolean hasProperty(PhpObject object, String member) {
        return access != Access.METHOD && object.hasProperty(member);
    }

    private Builtin.@Nullable Body method(PhpObject object, String member) {
        Builtin.Body method = null;
        for (int i = 0; method == null && access != Access.INDEX && i < METHOD_PREFIXES.size(); i++) {
            method = object.method(METHOD_PREFIXES.get(i) + member);
        }
        return method;
    }
}

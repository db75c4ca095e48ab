package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Instance;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Budget;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Slot;
import dev.solstice.value.StdClass;
import dev.solstice.value.Texts;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code holder->name} or {@code holder?->name}. */
public record Member(Expression holder, Expression name, boolean nullSafe) implements Expression.Place {
    /** Whether the expression is a chain that a {@code ?->} in it can cut short. */
    public static boolean isNullSafe(Expression chain) {
        return (chain instanceof Member member && member.nullSafe)
                || (chain instanceof MethodCall call && call.method().nullSafe)
                || (chain instanceof Element element && isNullSafe(element.holder()));
    }

    @Override
    public @Nullable Object evaluate(Scope scope) {
        Object target = holder.evaluate(scope);
        if (target == null && nullSafe) {
            return null;
        }
        String property = name(scope);
        PhpObject object = objectFor(target, Use.READ, property);
        if (object instanceof StdClass && !object.hasProperty(property)) {
            throw new PhpError("undefined property \"" + Texts.abbreviate(property) + "\"");
        }
        Object magic = object.magicProperty(property, scope.execution());
        return scope.budget().hold(magic != null ? magic : object.property(property));
    }

    @Override
    public @Nullable Object probe(Scope scope) {
        return holder.probe(scope) instanceof PhpObject object
                ? scope.budget().hold(object.property(name(scope)))
                : null;
    }

    @Override
    public Slot slot(Scope scope) {
        Object target = holder.evaluate(scope);
        String property = name(scope);
        Slot declared = target instanceof Instance instance ? instance.findProperty(property) : null;
        return declared != null
                ? declared
                : new PropertySlot(objectFor(target, Use.SET, property), property, scope.budget());
    }

    String name(Scope scope) {
        return Values.toText(name.evaluate(scope));
    }

    /** What code does with a member, and what PHP throws if there is no object to do it with. */
    enum Use {
        READ("read the property", "ErrorException"),
        SET("set the property", "Error"),
        CALL("call the method", "Error");

        private final String words;
        private final String error;

        Use(String words, String error) {
            this.words = words;
            this.error = error;
        }
    }

    static PhpObject objectFor(@Nullable Object target, Use use, String member) {
        if (target instanceof PhpObject object) {
            return object;
        }
        throw new PhpError(
                use.error,
                "cannot " + use.words + " \"" + Texts.abbreviate(member) + "\" of " + Values.typeName(target));
    }

    private record PropertySlot(PhpObject object, String name, Budget budget) implements Slot, ValueHolder {
        @Override
        public @Nullable Object get() {
            return object.property(name);
        }

        @Override
        public void set(@Nullable Object value) {
            object.setProperty(name, value);
            budget.store(object, name, value);
        }

        @Override
        public void update(Object value, long growth) {
            set(value);
            budget.charge(value, growth);
        }

        @Override
        public void unset() {
            object.unsetProperty(name);
        }

        @Override
        public void forEachValue(Consumer<@Nullable Object> visitor) {
            visitor.accept(object);
        }
    }
}

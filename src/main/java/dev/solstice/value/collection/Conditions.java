package dev.solstice.value.collection;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.util.function.Predicate;

/** Laravel's {@code when}, {@code unless} and {@code tap}, which collections and fluent strings share. */
public final class Conditions {
    private Conditions() {}

    public static <T extends PhpObject> Methods<T> methods(Predicate<T> isEmpty) {
        return new Methods<T>()
                .with("when(value, callback, callable default?)", (self, call) -> when(self, call, true))
                .with("unless(value, callback, callable default?)", (self, call) -> when(self, call, false))
                .with(
                        "whenEmpty unlessNotEmpty(callback, callable default?)",
                        (self, call) -> when(self, call.with(isEmpty.test(self), call.get(0), call.get(1)), true))
                .with(
                        "whenNotEmpty unlessEmpty(callback, callable default?)",
                        (self, call) -> when(self, call.with(!isEmpty.test(self), call.get(0), call.get(1)), true))
                .with("tap(callback)", (self, call) -> {
                    call.closure(0).invoke(self);
                    return self;
                });
    }

    private static Object when(PhpObject self, Call call, boolean wanted) {
        Object value = call.get(0) instanceof PhpClosure condition ? condition.invoke(self) : call.get(0);
        int branch = Values.isTrue(value) == wanted ? 1 : 2;
        return requireNonNullElse(call.has(branch) ? call.closure(branch).invoke(self, value) : null, self);
    }
}

package dev.solstice.value;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of one kind of {@link PhpObject}. Fill it once, in a static initialiser. */
public final class Methods<T> {
    @FunctionalInterface
    public interface Method<T> {
        @Nullable Object call(T self, Call call);
    }

    private final Map<String, Method<T>> byName = new HashMap<>();

    public Methods<T> with(String name, Method<T> method) {
        byName.put(name.toLowerCase(Locale.ROOT), method);
        return this;
    }

    public Builtin.@Nullable Body bind(T self, String name) {
        Method<T> method = byName.get(name.toLowerCase(Locale.ROOT));
        return method == null ? null : call -> method.call(self, call);
    }
}

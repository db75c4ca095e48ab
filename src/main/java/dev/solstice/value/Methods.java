package dev.solstice.value;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of one kind of {@link PhpObject}. Fill it once, in a static initialiser. */
public final class Methods<T> {
    @FunctionalInterface
    public interface Method<T> {
        @Nullable Object call(T self, Call call);
    }

    private final Map<String, Method<T>> byName = new HashMap<>();
    private final Set<String> names = new TreeSet<>();

    /** Adds a method under one name, or under several with spaces between them. */
    public Methods<T> with(String spellings, Method<T> method) {
        for (String name : spellings.split(" ", -1)) {
            names.add(name);
            byName.put(name.toLowerCase(Locale.ROOT), method);
        }
        return this;
    }

    /** Adds all the methods of another kind of object, to be called on the one that {@code part} finds. */
    public <U> Methods<T> withAll(Methods<U> others, Function<T, U> part) {
        others.names.forEach(name -> with(
                name,
                (self, call) ->
                        requireNonNull(others.bind(part.apply(self), name)).call(call)));
        return this;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** An object that has these methods and nothing else. */
    public PhpObject object(String className, T self) {
        return new Bound<>(className, this, self);
    }

    private record Bound<T>(String className, Methods<T> methods, T self) implements PhpObject {
        @Override
        public Builtin.@Nullable Body method(String name) {
            return methods.bind(self, name);
        }
    }

    public Builtin.@Nullable Body bind(T self, String name) {
        Method<T> method = byName.get(name.toLowerCase(Locale.ROOT));
        return method == null ? null : call -> method.call(self, call);
    }
}

package dev.solstice.value;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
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

    private record Declared<T>(Signature signature, Method<T> method) {}

    private final Map<String, Declared<T>> byName = new HashMap<>();
    private final Set<String> names = new TreeSet<>();

    /**
     * Adds a method under one name, or under several with spaces between them. Its {@linkplain Signature parameters}
     * may follow, as in {@code "avg average(key?)"}. Without them it takes any arguments, but none by name.
     */
    public Methods<T> with(String spellings, Method<T> method) {
        int open = spellings.indexOf('(');
        return open < 0
                ? with(spellings, Signature.ANY, method)
                : with(spellings.substring(0, open), Signature.ofDeclaration(spellings), method);
    }

    public Methods<T> with(String spellings, Signature signature, Method<T> method) {
        for (String name : spellings.split(" ", -1)) {
            names.add(name);
            byName.put(Texts.lower(name), new Declared<>(signature, method));
        }
        return this;
    }

    /** Adds all the methods of another kind of object, to be called on the one that {@code part} finds. */
    public <U> Methods<T> withAll(Methods<U> others, Function<T, U> part) {
        others.names.forEach(name -> with(
                name,
                others.signature(name),
                (self, call) ->
                        requireNonNull(others.bind(part.apply(self), name)).call(call)));
        return this;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** The parameters of one of the {@link #names}. */
    public Signature signature(String name) {
        return requireNonNull(byName.get(Texts.lower(name)), name).signature();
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
        Declared<T> declared = byName.get(Texts.lower(name));
        return declared == null
                ? null
                : new Builtin.DeclaredBody(
                        declared.signature(), call -> declared.method().call(self, call));
    }
}

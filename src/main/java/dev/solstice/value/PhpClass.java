package dev.solstice.value;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A class as code sections see it: a constructor, static methods and constants. Fill it at start-up. */
public final class PhpClass {
    private final String name;
    private final Map<String, Builtin> statics = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Object> constants = new HashMap<>();
    private final Set<String> instanceMethods = new TreeSet<>();
    private @Nullable Builtin constructor;
    private boolean cacheable;

    /** A class of PHP, Laravel or the CMS is named without its namespace. A plugin's has its full name. */
    public PhpClass(String name) {
        this.name = name;
    }

    /** A class whose static methods are those of one object, which {@code root} finds for each call. */
    public static <T> PhpClass facade(String name, Methods<T> methods, Function<Call, T> root) {
        PhpClass facade = new PhpClass(name);
        methods.names()
                .forEach(method -> facade.method(
                        method,
                        new Builtin(
                                method,
                                methods.signature(method),
                                Safety.ESCAPED,
                                call -> requireNonNull(methods.bind(root.apply(call), method))
                                        .call(call))));
        return facade;
    }

    /** The parameters are written as {@link Signature} explains. */
    public PhpClass constructor(String parameters, Builtin.Body body) {
        constructor = Builtin.of(name + "(" + parameters + ")", Safety.ESCAPED, body);
        return this;
    }

    public PhpClass method(String signature, Builtin.Body body) {
        Builtin method = Builtin.of(signature, Safety.ESCAPED, body);
        return method(method.name(), method);
    }

    public PhpClass method(String methodName, Builtin function) {
        statics.put(methodName, function.renamed(name + "::" + methodName));
        return this;
    }

    public PhpClass constant(String constantName, Object value) {
        constants.put(constantName, value);
        return this;
    }

    /** Lets pages that use a plugin's class be cached. Say so only if it reads nothing but its calls, stored settings and records. */
    public PhpClass cacheable() {
        cacheable = true;
        return this;
    }

    /** Itself if it is {@link #cacheable}, and otherwise a copy whose every use keeps the page out of the cache. */
    public PhpClass guarded() {
        if (cacheable) {
            return this;
        }
        PhpClass copy = new PhpClass(name);
        statics.forEach((method, builtin) -> copy.statics.put(method, builtin.unrepeatable()));
        copy.constructor = constructor == null ? null : constructor.unrepeatable();
        copy.constants.putAll(constants);
        copy.instanceMethods.addAll(instanceMethods);
        return copy;
    }

    /** Declares the methods of its objects, for the manual. */
    public PhpClass instances(Methods<?> methods) {
        instanceMethods.addAll(methods.names());
        return this;
    }

    public String name() {
        return name;
    }

    public @Nullable Builtin findConstructor() {
        return constructor;
    }

    public @Nullable Builtin findMethod(String methodName) {
        return statics.get(methodName);
    }

    public @Nullable Object findConstant(String constantName) {
        return constants.get(constantName);
    }

    public Set<String> staticMethods() {
        return Collections.unmodifiableSet(statics.keySet());
    }

    public Set<String> instanceMethods() {
        return Collections.unmodifiableSet(instanceMethods);
    }

    /** Calls one of its static methods with the arguments of another call. */
    public @Nullable Object call(String methodName, Call call) {
        return requireNonNull(findMethod(methodName), methodName).body().call(call);
    }
}

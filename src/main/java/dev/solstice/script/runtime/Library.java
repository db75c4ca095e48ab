package dev.solstice.script.runtime;

import dev.solstice.template.Suggestions;
import dev.solstice.value.Builtin;
import dev.solstice.value.Builtins;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Texts;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All the functions, classes and superglobals that code can name. Fill it at start-up; after that it is only read. */
public final class Library {
    /** Themes name the same class through any of these, or through none. */
    private static final Pattern FRAMEWORK = Pattern.compile(
            "(?i)(?:Illuminate|Symfony|Carbon|Winter\\\\Storm|October\\\\Rain|Cms|System|Backend|Media)\\\\.*");

    private static final Pattern BUNDLED_VENDOR = Pattern.compile("(?i)^(?:RainLab|Winter|October)(?=[.\\\\])");

    private final Builtins functions = new Builtins();
    private final Builtins superglobals = new Builtins();
    private final Map<String, PhpClass> classes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> inheritedMethods = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    public Builtins functions() {
        return functions;
    }

    /** Each is a function without arguments, named like its variable: {@code _GET()}. */
    public Builtins superglobals() {
        return superglobals;
    }

    /** The methods that {@code $this} has besides those that its code section defines. */
    public Set<String> inheritedMethods() {
        return inheritedMethods;
    }

    public void add(PhpClass type) {
        classes.put(type.name(), type);
    }

    public Map<String, PhpClass> classes() {
        return Collections.unmodifiableMap(classes);
    }

    public @Nullable Builtin findFunction(String name) {
        return functions.find(Texts.lower(Texts.trim(name, "\\", true, false)));
    }

    public @Nullable PhpClass findClass(String fullName) {
        String name = Texts.trim(fullName, "\\", true, false);
        return classes.get(
                FRAMEWORK.matcher(name).matches() || !name.contains("\\") ? shortName(name) : withOurVendor(name));
    }

    /** The name of a plugin or its class, with Winter's and October's own plugins standing for ours. */
    public static String withOurVendor(String name) {
        return BUNDLED_VENDOR.matcher(name).replaceFirst("Solstice");
    }

    public static String shortName(String className) {
        return className.substring(className.lastIndexOf('\\') + 1);
    }

    public String describeUnknownFunction(String name) {
        return "the function " + Texts.abbreviate(name) + "() is not supported"
                + Suggestions.didYouMean(name, functions.names());
    }

    public String describeUnknownClass(String name) {
        return "the class " + Texts.substring(name, 0, 200) + " is not supported"
                + (classes.containsKey(shortName(name))
                        ? ""
                        : Suggestions.didYouMean(shortName(name), classes.keySet()));
    }

    public static String describeUnknownMethod(String className, String method, Collection<String> known) {
        return "the method " + className + "::" + Texts.abbreviate(method) + "() is not supported"
                + Suggestions.didYouMean(method, known);
    }
}

package dev.solstice.value;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Functions by name. Fill it at start-up; after that it is only read. */
public final class Builtins {
    /** Winter forwards these prefixes to PHP classes, so {@code str_startsWith} is {@code str_starts_with}. */
    private static final Pattern FAMILY = Pattern.compile("(str|array|url|html|form)_(.+)");

    private static final Pattern WORD_START = Pattern.compile("_(.)");

    private final Map<String, Builtin> byKey = new HashMap<>();

    public void add(String signature, Builtin.Body body) {
        add(signature, Safety.ESCAPED, body);
    }

    public void add(String signature, Safety safety, Builtin.Body body) {
        Builtin builtin = Builtin.of(signature, safety, body);
        byKey.put(key(builtin.name()), builtin);
    }

    /** Offers a function of {@code source} here under another name. */
    public void alias(String name, Builtins source, String original) {
        byKey.put(key(name), requireNonNull(source.find(original), original).renamed(name));
    }

    public @Nullable Builtin find(String name) {
        return byKey.get(key(name));
    }

    public List<String> names() {
        return byKey.values().stream().map(Builtin::name).sorted().toList();
    }

    private static String key(String name) {
        Matcher family = FAMILY.matcher(name);
        return family.matches()
                ? family.group(1) + "_" + family.group(2).replace("_", "").toLowerCase(Locale.ROOT)
                : name;
    }

    /** The functions with a prefix, as the static methods of a class: {@code str_starts_with} is {@code Str::startsWith}. */
    public PhpClass asClass(String className, String prefix) {
        PhpClass type = new PhpClass(className);
        byKey.values().stream()
                .filter(function -> function.name().startsWith(prefix))
                .forEach(function -> type.method(
                        WORD_START
                                .matcher(function.name().substring(prefix.length()))
                                .replaceAll(start -> Texts.upper(start.group(1))),
                        function));
        return type;
    }
}

package dev.solstice.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rules by name. Fill it at start-up; after that it is only read. */
final class RuleBook {
    /** An implicit rule runs on an empty field too. A message with {@code |} has a form for each {@link Field#measure}. */
    record Rule(Predicate<Field> test, String message, boolean implicit) {}

    private final Map<String, Rule> byName = new HashMap<>();

    void add(String name, String message, Predicate<Field> test) {
        byName.put(name, new Rule(test, message, false));
    }

    void addImplicit(String name, String message, Predicate<Field> test) {
        byName.put(name, new Rule(test, message, true));
    }

    @Nullable Rule find(String name) {
        return byName.get(name);
    }

    Stream<String> names() {
        return byName.keySet().stream();
    }
}

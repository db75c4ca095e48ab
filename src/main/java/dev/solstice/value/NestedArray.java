package dev.solstice.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds nested arrays from bracketed names such as {@code slides[0][title]}, as forms and INI files write them. */
public final class NestedArray {
    /** PHP's {@code max_input_nesting_level}. */
    public static final int MAX_DEPTH = 64;

    private final Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
    private long nextIndex;

    /** Splits {@code a[b][]} into "a", "b" and "". A name whose first bracket is never closed stays whole. */
    public static List<String> path(String name) {
        int open = name.indexOf('[');
        if (open <= 0 || name.indexOf(']', open) < 0) {
            return List.of(name);
        }
        List<String> path = new ArrayList<>(List.of(name.substring(0, open)));
        for (int close = name.indexOf(']', open);
                close >= 0 && name.charAt(open) == '[';
                close = name.indexOf(']', open)) {
            path.add(name.substring(open + 1, close));
            open = close + 1;
        }
        return path;
    }

    /** Sets a value. An empty step in the path appends. Returns the path with those steps numbered. */
    public List<String> put(List<String> path, @Nullable Object value) {
        List<String> resolved = new ArrayList<>();
        NestedArray level = this;
        for (String step : path) {
            Object key = step.isEmpty() ? (Object) level.nextIndex : PhpArray.key(step);
            if (key instanceof Long index && index >= level.nextIndex) {
                level.nextIndex = index + 1;
            }
            resolved.add(key.toString());
            if (resolved.size() == path.size()) {
                level.entries.put(key, value);
            } else {
                NestedArray inner =
                        level.entries.get(key) instanceof NestedArray existing ? existing : new NestedArray();
                level.entries.put(key, inner);
                level = inner;
            }
        }
        return resolved;
    }

    public PhpArray build() {
        PhpArray.Builder array = PhpArray.builder();
        entries.forEach((key, value) -> array.put(key, value instanceof NestedArray inner ? inner.build() : value));
        return array.build();
    }
}

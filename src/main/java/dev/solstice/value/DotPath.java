package dev.solstice.value;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Laravel's paths into nested arrays and objects, such as {@code filter.price.min}. */
public final class DotPath {
    public static final String WILDCARD = "*";

    private static final Object MISSING = new Object();

    private DotPath() {}

    /** The value at the path. A key that itself contains dots is tried first. */
    public static @Nullable Object get(@Nullable Object root, String path, @Nullable Object fallback) {
        if (hasMember(root, path)) {
            return member(root, path);
        }
        Object value = root;
        for (String key : path.split("\\.", -1)) {
            if (!hasMember(value, key)) {
                return fallback;
            }
            value = member(value, key);
        }
        return value;
    }

    /** Laravel's {@code data_get}: the key is a path or a list of its steps, and a step {@code *} visits every item. */
    public static @Nullable Object search(
            @Nullable Object root, @Nullable Object key, Supplier<@Nullable Object> fallback, Budget budget) {
        if (key == null) {
            return root;
        }
        if (!(key instanceof PhpArray) && hasMember(root, Values.toText(key)) && !key.equals(WILDCARD)) {
            return member(root, Values.toText(key));
        }
        Object found = follow(root, steps(key), budget);
        return found == MISSING ? fallback.get() : found;
    }

    /** The steps of a path, which may also be given as a list. */
    public static List<String> steps(Object key) {
        return key instanceof PhpArray steps
                ? steps.values().stream().map(Values::toText).toList()
                : List.of(Values.toText(key).split("\\.", -1));
    }

    private static @Nullable Object follow(@Nullable Object root, List<String> steps, Budget budget) {
        Object value = root;
        for (int i = 0; i < steps.size(); i++) {
            budget.step();
            if (steps.get(i).equals(WILDCARD)) {
                return followEach(value, steps.subList(i + 1, steps.size()), budget);
            }
            if (!hasMember(value, steps.get(i))) {
                return MISSING;
            }
            value = member(value, steps.get(i));
        }
        return value;
    }

    private static Object followEach(@Nullable Object holder, List<String> steps, Budget budget) {
        PhpArray items = Values.items(holder);
        if (items == null) {
            return MISSING;
        }
        PhpArray found = budget.charge(items.toList().map(item -> {
            Object value = follow(item.value(), steps, budget);
            return value == MISSING ? null : value;
        }));
        return steps.contains(WILDCARD) ? ArraySets.collapse(found, budget) : found;
    }

    public static boolean has(@Nullable Object root, String path) {
        return get(root, path, MISSING) != MISSING;
    }

    /** A copy with the value set at the path, making arrays on the way. */
    public static PhpArray with(PhpArray root, String path, @Nullable Object value) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            return root.with(path, value);
        }
        String key = path.substring(0, dot);
        return root.with(
                key,
                with(root.get(key) instanceof PhpArray inner ? inner : PhpArray.EMPTY, path.substring(dot + 1), value));
    }

    public static PhpArray without(PhpArray root, String path) {
        int dot = path.indexOf('.');
        if (dot < 0 || root.containsKey(path)) {
            return root.without(path);
        }
        String key = path.substring(0, dot);
        return root.get(key) instanceof PhpArray inner ? root.with(key, without(inner, path.substring(dot + 1))) : root;
    }

    /** The path for a form field's name: {@code user[tags][]} gives {@code user.tags}. */
    public static String ofField(String name) {
        return name.replace("[]", "").replace('[', '.').replace("]", "");
    }

    static boolean hasMember(@Nullable Object holder, Object key) {
        if (holder instanceof PhpArray array) {
            return array.containsKey(key);
        }
        return holder instanceof PhpObject object && object.hasProperty(Values.toText(key));
    }

    static @Nullable Object member(@Nullable Object holder, Object key) {
        if (holder instanceof PhpArray array) {
            return array.get(key);
        }
        return holder instanceof PhpObject object ? object.property(Values.toText(key)) : null;
    }
}

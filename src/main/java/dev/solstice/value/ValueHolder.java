package dev.solstice.value;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that keeps values during a render and can list them, such as a variable, a closure or a collection. The
 * memory limit then counts what it has now. Whatever is given to any other {@link PhpObject} counts until the render
 * ends, because that object may have kept it.
 */
@FunctionalInterface
public interface ValueHolder {
    /** Visits every value, and every other holder, that this one refers to. It must not build any. */
    void forEachValue(Consumer<@Nullable Object> visitor);

    /** Whether this object has methods that store their arguments somewhere that {@link #forEachValue} does not visit. */
    default boolean methodsKeepValues() {
        return false;
    }
}

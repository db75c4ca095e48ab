package dev.solstice.value;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** An object as a template sees it: only the members that the implementation lists here, and nothing of Java. */
public interface PhpObject {
    /** The name that error messages use. */
    String className();

    default boolean hasProperty(String name) {
        return property(name) != null;
    }

    default @Nullable Object property(String name) {
        return null;
    }

    /** The method of that name in any letter case, bound to this object. See {@link Methods}. */
    default Builtin.@Nullable Body method(String name) {
        return null;
    }

    /** What a loop over this object visits, or null if it is not iterable. */
    default @Nullable PhpArray items() {
        return null;
    }

    /** What the object prints as, or null if it cannot be printed. */
    default @Nullable String text() {
        return null;
    }

    /** What {@code json_encode} and {@code dump} show. */
    default PhpArray export() {
        return requireNonNullElse(items(), PhpArray.EMPTY);
    }
}

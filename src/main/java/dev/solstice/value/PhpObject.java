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

    /** What PHP's {@code __get} gives: a property that code can read, but that Twig and {@code isset} do not see. */
    default @Nullable Object magicProperty(String name, Execution execution) {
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

    /** The string that stands for it in JSON, or null if it is written as its {@link #export()}. */
    default @Nullable String jsonText() {
        return null;
    }

    default void setProperty(String name, @Nullable Object value) {
        throw new PhpError("the property \"" + Texts.abbreviate(name) + "\" of " + className() + " cannot be set");
    }

    default void unsetProperty(String name) {
        setProperty(name, null);
    }

    /** What {@code $object[key]} reads in a code section. */
    default @Nullable Object offset(Object key) {
        return property(Values.toText(key));
    }

    /** A null key appends. */
    default void setOffset(@Nullable Object key, @Nullable Object value) {
        setProperty(Values.toText(key), value);
    }

    default void unsetOffset(Object key) {
        unsetProperty(Values.toText(key));
    }

    /** The name is a class's or an interface's, without its namespace. */
    default boolean isInstanceOf(String name) {
        return className().equalsIgnoreCase(name);
    }

    /** What {@code clone} gives. An object that never changes can stand for its own copy. */
    default PhpObject copy() {
        return this;
    }
}

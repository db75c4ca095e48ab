package dev.solstice.value;

import org.jspecify.annotations.Nullable;

/** A function written in a template. */
@FunctionalInterface
public interface PhpClosure {
    @Nullable Object invoke(@Nullable Object... arguments);
}

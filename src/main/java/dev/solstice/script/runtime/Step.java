package dev.solstice.script.runtime;

import org.jspecify.annotations.Nullable;

/** One statement of PHP. */
@FunctionalInterface
public interface Step {
    Step NOTHING = scope -> null;

    /** A way out of the statements around this one. */
    sealed interface Jump {}

    record Return(@Nullable Object value) implements Jump {}

    /** A {@code break}, or a {@code continue} if it {@code resumes}, for the loop that many levels up. */
    record Leave(int levels, boolean resumes) implements Jump {}

    /** Null if the next statement follows. */
    @Nullable Jump run(Scope scope);
}

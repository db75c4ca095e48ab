package dev.solstice.render.component;

import dev.solstice.render.http.Outcome;
import java.util.Optional;

/** One use of a component on one page, for one request. Its {@link ComponentType} says what templates can see of it. */
public interface Component {
    /** Runs before any handler, for pages and AJAX requests alike. */
    default void init() {}

    /** Runs after the template's {@code onStart}, but not for AJAX requests. It can end the page, as with a redirect. */
    default Outcome onRun() {
        return Outcome.NONE;
    }

    /** Runs at each {@code {% component %}} tag. HTML that it gives takes the place of the default partial. */
    default Optional<String> onRender() {
        return Optional.empty();
    }

    /** A component that does nothing but this in {@link #onRun}. */
    static Component running(Runnable work) {
        return new Component() {
            @Override
            public Outcome onRun() {
                work.run();
                return Outcome.NONE;
            }
        };
    }
}

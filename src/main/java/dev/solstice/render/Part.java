package dev.solstice.render;

import dev.solstice.render.http.Outcome;
import dev.solstice.script.runtime.Instance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A page, layout or partial at work: its code, and its components by alias. */
record Part(Instance code, Map<String, ComponentInstance> components) {
    /** Runs the steps in order until one gives something back. */
    static Outcome firstOf(List<Supplier<Outcome>> steps) {
        for (Supplier<Outcome> step : steps) {
            Outcome outcome = step.get();
            if (!(outcome instanceof Outcome.None)) {
                return outcome;
            }
        }
        return Outcome.NONE;
    }

    Outcome call(String function) {
        return Outcome.of(code.call(function));
    }

    /** {@code onStart}, each component's {@code onRun}, then the function named. */
    Outcome start(String last) {
        return firstOf(List.of(
                () -> call("onStart"),
                () -> firstOf(components.values().stream()
                        .<Supplier<Outcome>>map(component -> component::run)
                        .toList()),
                () -> call(last)));
    }

    Optional<Outcome> handleInCode(String handler) {
        return code.program().hasPublic(handler) ? Optional.of(call(handler)) : Optional.empty();
    }
}

package dev.solstice.plugin;

import dev.solstice.config.Parameters;
import java.util.Optional;
import java.util.UUID;

/** Asks every server of the site to start its application again, which is how a change of plugins takes effect. */
public final class Restarts {
    private static final String STAMP = "restart";

    private final Parameters parameters;
    private final Optional<String> atStart;

    public Restarts(Parameters parameters) {
        this.parameters = parameters;
        this.atStart = parameters.get(STAMP);
    }

    public void request() {
        parameters.set(STAMP, UUID.randomUUID().toString());
    }

    /** Whether anyone has asked since this was made. */
    public boolean isDue() {
        return !parameters.get(STAMP).equals(atStart);
    }
}

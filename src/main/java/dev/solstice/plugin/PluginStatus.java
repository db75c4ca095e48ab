package dev.solstice.plugin;

import dev.solstice.config.Plugin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How things stand with one plugin.
 *
 * @param offered what its folder holds. It is null if that cannot be read.
 * @param chosen what runs: the offered version or the installed one. It is null if nothing does.
 * @param problem why it is broken, or an empty string
 */
public record PluginStatus(
        String code,
        @Nullable Plugin offered,
        @Nullable Plugin chosen,
        String installed,
        boolean disabled,
        boolean held,
        String problem) {
    public String name() {
        return offered == null ? code : offered.name();
    }

    public Changelog changelog() {
        return offered == null ? new Changelog(List.of()) : Changelog.of(offered);
    }

    /** The offered version, if it waits for a confirmation or for a hold to end. */
    public Optional<String> waiting() {
        return Optional.of(changelog().version())
                .filter(version -> offered != null
                        && !disabled
                        && problem.isEmpty()
                        && (chosen == null || !Changelog.of(chosen).version().equals(version)));
    }

    /** For the command line and the log. */
    public String describe() {
        String state = disabled
                ? "disabled"
                : !problem.isEmpty()
                        ? "broken: " + problem
                        : chosen == null ? "not running" : Changelog.of(chosen).version();
        return state
                + (held ? ", held" : "")
                + waiting().map(version -> ", " + version + " waits").orElse("");
    }
}

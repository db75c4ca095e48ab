package dev.solstice.theme;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Parameters;
import dev.solstice.config.SolsticeProperties;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** The theme that visitors see: the one chosen in the backend, or else the configured one, or else the fallback. */
@Service
public class ActiveTheme {
    private static final Logger LOG = LoggerFactory.getLogger(ActiveTheme.class);
    private static final String PARAMETER = "theme.active";

    private final Themes themes;
    private final Parameters parameters;
    private final SolsticeProperties properties;

    /** Held while the choice goes between memory and the database, so that a slow read cannot undo a newer write. */
    private final Object choiceLock = new Object();

    private volatile String chosen;
    private volatile @Nullable Snapshot snapshot;

    ActiveTheme(Themes themes, Parameters parameters, SolsticeProperties properties) {
        this.themes = themes;
        this.parameters = parameters;
        this.properties = properties;
        this.chosen = parameters.get(PARAMETER).orElse("");
        this.snapshot = resolve().orElse(null);
    }

    /** Touches neither the disk nor the database. Empty if none of the three themes is installed. */
    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(snapshot);
    }

    public boolean is(Snapshot theme) {
        return snapshot().filter(active -> active.name().equals(theme.name())).isPresent();
    }

    /** The name of the theme that should be active, installed or not. */
    public String wanted() {
        return chosen.isEmpty() ? properties.activeTheme() : chosen;
    }

    /** Makes a theme the active one. The next request sees it. */
    public Snapshot activate(Actor actor, String name) {
        actor.require(Permission.THEMES);
        Snapshot theme = themes.requireWhole(name);
        synchronized (choiceLock) {
            parameters.set(PARAMETER, name);
            chosen = name;
        }
        refresh();
        return theme;
    }

    /** Picks up a choice that another process made. */
    void rereadChoice() {
        synchronized (choiceLock) {
            chosen = parameters.get(PARAMETER).orElse("");
        }
    }

    /** Whether the theme being served should stay, but its folder is not there at this moment. */
    boolean isMissing() {
        return snapshot()
                .map(Snapshot::name)
                .filter(name -> name.equals(wanted()) && themes.find(name).isEmpty())
                .isPresent();
    }

    /** Swaps in the current state of the files. */
    public synchronized void refresh() {
        Snapshot previous = snapshot;
        Snapshot next = resolve().orElse(null);
        snapshot = next;
        if (next == null && previous != null) {
            LOG.error("The theme {} is no longer installed, so the site cannot be served", previous.name());
        } else if (next != null && (previous == null || !previous.problems().equals(next.problems()))) {
            next.problems().forEach(problem -> LOG.warn("The theme {} is broken: {}", next.name(), problem));
        }
    }

    private Optional<Snapshot> resolve() {
        return themes.find(chosen)
                .or(() -> themes.find(properties.activeTheme()))
                .or(() -> themes.find(properties.fallbackTheme()));
    }
}

package dev.solstice.site;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Leftovers;
import dev.solstice.theme.Themes;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Removes the {@link Leftovers} of killed processes from everywhere that Solstice writes, at the start and every hour. */
@Component
@ConditionalOnWebApplication
class LeftoverSweeper {
    private final SolsticeProperties properties;
    private final Themes themes;

    LeftoverSweeper(SolsticeProperties properties, Themes themes) {
        this.properties = properties;
        this.themes = themes;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void sweep() {
        Path home = Path.of(properties.home());
        Leftovers.removeFrom(home);
        Leftovers.removeFrom(home.resolve("config"));
        properties.themeFolders().forEach(Leftovers::removeFrom);
        themes.folders().forEach(theme -> Leftovers.removeBelow(theme.root()));
        Leftovers.removeBelow(home.resolve("storage"));
    }
}

package dev.solstice.theme;

import dev.solstice.config.Database;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Keeps a running server's active theme current. The two jobs have a thread each, so a slow database delays no file. */
@Component
@ConditionalOnWebApplication
@EnableScheduling
class ThemeWatcher {

    /** A deploy that swaps folders leaves a moment in which there is none. Visitors keep the old theme through it. */
    private static final int CHECKS_OF_GRACE = 4;

    private final ActiveTheme active;
    private final Themes themes;
    private final Database database;
    private int missingChecks;

    ThemeWatcher(ActiveTheme active, Themes themes, Database database) {
        this.themes = themes;
        this.database = database;
        this.active = active;
    }

    @Scheduled(fixedDelay = 100)
    void checkFiles() {
        themes.checkServed();
        missingChecks = active.isMissing() ? missingChecks + 1 : 0;
        if (missingChecks == 0 || missingChecks > CHECKS_OF_GRACE) {
            active.refresh();
        }
    }

    @Scheduled(fixedDelay = 300)
    void checkDatabase() {
        database.probe(() -> {
            themes.followDatabase();
            active.rereadChoice();
        });
    }
}

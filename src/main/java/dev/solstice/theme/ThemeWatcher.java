package dev.solstice.theme;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Keeps a running server's active theme current. The two jobs have a thread each, so a slow database delays no file. */
@Component
@ConditionalOnWebApplication
@EnableScheduling
class ThemeWatcher {
    private static final Logger LOG = LoggerFactory.getLogger(ThemeWatcher.class);

    /** A deploy that swaps folders leaves a moment in which there is none. Visitors keep the old theme through it. */
    private static final int CHECKS_OF_GRACE = 4;

    private final ActiveTheme active;
    private int missingChecks;
    private boolean databaseDown;

    ThemeWatcher(ActiveTheme active) {
        this.active = active;
    }

    @Scheduled(fixedDelay = 100)
    void checkFiles() {
        missingChecks = active.isMissing() ? missingChecks + 1 : 0;
        if (missingChecks == 0 || missingChecks > CHECKS_OF_GRACE) {
            active.refresh();
        }
    }

    @Scheduled(fixedDelay = 300)
    void checkChoice() {
        try {
            active.rereadChoice();
            databaseDown = false;
        } catch (DataAccessException | TransactionException e) {
            if (!databaseDown) {
                LOG.warn("The database cannot be read, so the active theme stays as it is: {}", e.getMessage());
            }
            databaseDown = true;
        }
    }
}

package dev.solstice.site;

import dev.solstice.config.Database;
import dev.solstice.model.DataClock;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Follows what other servers and commands do to plugins' data. */
@Component
@ConditionalOnWebApplication
class DataWatcher {
    private final DataClock clock;
    private final Database database;

    DataWatcher(DataClock clock, Database database) {
        this.clock = clock;
        this.database = database;
    }

    @Scheduled(fixedDelay = 300)
    void check() {
        database.probe(clock::refresh);
    }
}

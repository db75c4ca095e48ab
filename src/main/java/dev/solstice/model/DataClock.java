package dev.solstice.model;

import java.util.concurrent.atomic.AtomicLong;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Counts the changes to plugins' data, on every server of the site, so that whatever was made from it can be made again. */
@Service
public class DataClock {
    private final JdbcClient jdbc;
    private final AtomicLong tick = new AtomicLong();

    DataClock(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** It does not ask the database. It has risen by the time that a commit returns, and soon after on other servers. */
    public long changes() {
        return tick.get();
    }

    /**
     * Says that the current transaction changes something that pages show. A {@link Model} does this by itself. Other
     * transactions that call it wait until this one ends.
     */
    public void advance() {
        if (TransactionSynchronizationManager.getSynchronizations().stream().noneMatch(Advance.class::isInstance)) {
            jdbc.sql("update data_clock set tick = tick + 1").update();
            TransactionSynchronizationManager.registerSynchronization(new Advance(tick, read()));
        }
    }

    public void refresh() {
        tick.accumulateAndGet(read(), Math::max);
    }

    private long read() {
        return jdbc.sql("select tick from data_clock").query(Long.class).single();
    }

    private record Advance(AtomicLong tick, long to) implements TransactionSynchronization {
        @Override
        public void afterCommit() {
            tick.accumulateAndGet(to, Math::max);
        }
    }
}

package dev.solstice.model;

import dev.solstice.config.ClockLocks;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Counts the changes to plugins' data, on every server of the site, so that whatever was made from it can be made again. */
@Service
public class DataClock {
    /** Steps have random lengths, so that a database which was set back does not come to a tick that it had before. */
    private static final int LONGEST_STEP = 1 << 20;

    /** About five minutes of refreshes. */
    private static final int REFRESHES_AFTER_A_DUMP = 1024;

    private final JdbcClient jdbc;
    private final ClockLocks locks;
    private final AtomicLong changes = new AtomicLong();
    private long tick;
    private int refreshesSinceADump = REFRESHES_AFTER_A_DUMP;

    DataClock(JdbcClient jdbc, ClockLocks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    /**
     * It does not ask the database. It has risen by the time that a commit returns, and soon after on other servers. It
     * also rises when an older dump is loaded, and it never falls.
     */
    public long changes() {
        return changes.get();
    }

    /**
     * Says that the current transaction changes something that pages show. A {@link Model} does this by itself. Other
     * transactions that call it wait until this one ends.
     */
    public void advance() {
        if (TransactionSynchronizationManager.getSynchronizations().stream().noneMatch(Advance.class::isInstance)) {
            long next = locks.lockRecords() + ThreadLocalRandom.current().nextInt(1, LONGEST_STEP);
            jdbc.sql("update data_clock set tick = ?").param(next).update();
            TransactionSynchronizationManager.registerSynchronization(new Advance(this, next));
        }
    }

    /** Notices what other processes have done. */
    public void refresh() {
        long changesBefore = changes();
        try {
            observe(jdbc.sql("select tick from data_clock").query(Long.class).single(), changesBefore);
        } catch (BadSqlGrammarException | EmptyResultDataAccessException tableIsBeingReplaced) {
            noteDump();
            throw tableIsBeingReplaced;
        }
    }

    private synchronized void observe(long stored, long changesBefore) {
        if (changes() != changesBefore) {
            // A commit overtook the query, whose answer could be mistaken for a clock that went back.
            return;
        }
        if (stored < tick) {
            noteDump();
        }
        if (stored != tick || mayDumpHaveGrown()) {
            count(stored);
        }
    }

    private synchronized void noteDump() {
        refreshesSinceADump = 0;
    }

    /** A dump fills one table after another, and nothing marks its end. So this is true at ever longer intervals. */
    private boolean mayDumpHaveGrown() {
        return refreshesSinceADump < REFRESHES_AFTER_A_DUMP && Integer.bitCount(++refreshesSinceADump) == 1;
    }

    private synchronized void count(long newTick) {
        tick = newTick;
        changes.incrementAndGet();
    }

    private record Advance(DataClock clock, long to) implements TransactionSynchronization {
        @Override
        public void afterCommit() {
            clock.count(to);
        }
    }
}

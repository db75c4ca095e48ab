package dev.solstice.config;

import jakarta.persistence.EntityManagerFactory;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import org.springframework.core.env.Environment;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionDefinition;

/**
 * On H2, lets one transaction of one process write at a time. H2 saves its tables one after the other at each commit, and
 * if another transaction is writing meanwhile, a crash can keep half of that one. So every write must be in a
 * transaction, or go through {@link OneWriter}.
 */
@Component("transactionManager")
public class Transactions extends JpaTransactionManager {
    private final boolean oneWriter;
    private final Lock lock;

    /** The transactions that hold the lock. */
    private final Set<Object> writing = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    Transactions(EntityManagerFactory entities, Environment environment) {
        super(entities);
        this.oneWriter = OneWriter.isNeeded(environment);
        this.lock = WriterLock.of(Pools.urlOf(environment));
    }

    @Override
    protected void doBegin(Object transaction, TransactionDefinition definition) {
        if (oneWriter && !definition.isReadOnly()) {
            lock.lock();
            writing.add(transaction);
        }
        try {
            super.doBegin(transaction, definition);
        } catch (RuntimeException e) {
            release(transaction);
            throw e;
        }
    }

    @Override
    protected void doCleanupAfterCompletion(Object transaction) {
        try {
            super.doCleanupAfterCompletion(transaction);
        } finally {
            release(transaction);
        }
    }

    private void release(Object transaction) {
        if (oneWriter && writing.remove(transaction)) {
            lock.unlock();
        }
    }

    public boolean isOneWriter() {
        return oneWriter;
    }

    /** For a library that has transactions of its own. */
    public Lock writerLock() {
        return lock;
    }
}

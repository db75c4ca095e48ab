package dev.solstice.config;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * Holds H2's writer lock while a connection is open. It is for whatever writes without {@link Transactions}: db-scheduler,
 * Flyway, and commands that run without the application.
 */
public final class OneWriter extends DelegatingDataSource {
    private final Lock lock;

    private OneWriter(DataSource database, Lock lock) {
        super(database);
        this.lock = lock;
    }

    /** Any database but H2 is returned as it is. */
    public static DataSource around(DataSource database, Environment settings) {
        return isNeeded(settings) ? new OneWriter(database, WriterLock.of(Pools.urlOf(settings))) : database;
    }

    /** For the application, whose transactions have the lock already. */
    public static DataSource around(DataSource database, Transactions transactions) {
        return transactions.isOneWriter() ? new OneWriter(database, transactions.writerLock()) : database;
    }

    static boolean isNeeded(Environment settings) {
        return Pools.urlOf(settings).startsWith("jdbc:h2:");
    }

    @Override
    @SuppressWarnings("LockNotBeforeTry") // The connection's close unlocks.
    public Connection getConnection() throws SQLException {
        lock.lock();
        try {
            ProxyFactory proxy = new ProxyFactory(super.getConnection());
            proxy.setInterfaces(Connection.class);
            AtomicBoolean open = new AtomicBoolean(true);
            NameMatchMethodPointcutAdvisor closing = new NameMatchMethodPointcutAdvisor((MethodInterceptor) call -> {
                try {
                    return call.proceed();
                } finally {
                    if (open.getAndSet(false)) {
                        lock.unlock();
                    }
                }
            });
            closing.setMappedName("close");
            proxy.addAdvisor(closing);
            return (Connection) proxy.getProxy();
        } catch (SQLException | RuntimeException e) {
            lock.unlock();
            throw e;
        }
    }
}
